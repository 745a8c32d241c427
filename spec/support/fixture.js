import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'
import { muiProject, otherMuiPlugin } from './other-mui.js'

const root = resolve(import.meta.dirname, '../..')
const bundles = new Map()

const clientEntry = (file) => `
  import { StrictMode, useEffect } from 'react'
  import { createRoot, hydrateRoot } from 'react-dom/client'
  import * as fixture from ${JSON.stringify(file)}

  const { component, props, ssr } = JSON.parse(document.getElementById('options').textContent)
  const Fixture = fixture[component]
  function Started({ onStart }) {
    useEffect(onStart, [])
    return <Fixture {...props} />
  }
  window.startFixture = () => new Promise((resolve, reject) => {
    if (!Fixture) throw new Error('The fixture has no export named "' + component + '".')
    window.addEventListener('error', (event) => reject(event.error))
    const app = <StrictMode><Started onStart={() => resolve()} /></StrictMode>
    const container = document.getElementById('root')
    if (ssr) hydrateRoot(container, app)
    else createRoot(container).render(app)
  })`

const serverEntry = (file) => `
  import { renderToString } from 'react-dom/server'
  import * as fixture from ${JSON.stringify(file)}

  export function render(component, props) {
    const Fixture = fixture[component]
    return renderToString(<Fixture {...props} />)
  }`

function bundle(contents, file, platform, react) {
  const key = [contents, platform, react].join()
  if (!bundles.has(key)) {
    const built = build({
      stdin: { contents, loader: 'tsx', resolveDir: dirname(file) },
      absWorkingDir: root,
      bundle: true,
      ignoreAnnotations: true,
      write: false,
      outfile: 'fixture.js',
      platform,
      jsx: 'automatic',
      define: { 'process.env.NODE_ENV': '"development"' },
      alias: react === 18 ? { react: 'react18', 'react-dom': 'react-dom18' } : {},
      plugins: muiProject ? [otherMuiPlugin] : [],
      logLevel: 'silent',
    })
    bundles.set(key, built)
  }
  return bundles.get(key).then(({ outputFiles: [js, css] }) => ({ js: js.text, css: css?.text }))
}

async function loadRenderer(file, react) {
  const { js } = await bundle(serverEntry(file), file, 'node', react)
  const module = {}
  compileFunction(js, ['module', 'require'])(module, createRequire(import.meta.url))
  return module.exports.render
}

/** Serves, on loopback, a page that renders one component of a fixture file. */
export async function serveFixture(file, options) {
  const { component = 'default', props = {}, ssr = false, handle } = options
  const react = Number(options.react ?? process.env.REACT)
  const { js, css = '' } = await bundle(clientEntry(file), file, 'browser', react)
  const render = ssr ? await loadRenderer(file, react) : () => ''

  const renderPage = (props) => `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"><title>Fixture</title><style>${css}</style></head>
      <body>
        <main><h1>Fixture</h1><div id="root">${render(component, props)}</div></main>
        <script id="options" type="application/json">
          ${JSON.stringify({ component, props, ssr }).replaceAll('<', '\\u003c')}
        </script>
        <script src="/fixture.js"></script>
      </body>
    </html>`

  const html = renderPage(props)
  const server = createServer((request, response) => {
    const send = (type, body) => response.setHeader('content-type', type).end(body)
    if (request.url === '/fixture.js') send('text/javascript', js)
    else if (request.url === '/favicon.ico') response.writeHead(204).end()
    else if (handle && (request.method !== 'GET' || request.url !== '/')) {
      handle(request, response, renderPage)
    } else send('text/html', html)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => new Promise((done) => server.close(done).closeAllConnections()),
  }
}
