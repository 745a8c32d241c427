import { readFile } from 'node:fs/promises'
import { text } from 'node:stream/consumers'
import { prerenderToNodeStream } from 'react-dom/static'
import { StaticRouter } from 'react-router'
import type { Served } from '../pages/permissions/served.js'
import { App } from '../shell/app.js'

/** The whole document, which works as it is and is hydrated where there is JavaScript. */
export async function renderPage({ pathname, search }: URL, served: Served) {
  const template = await readFile('demo/index.html', 'utf8')
  const { prelude } = await prerenderToNodeStream(
    <StaticRouter location={{ pathname, search }}>
      <App served={served} />
    </StaticRouter>,
    // Otherwise React sends a large Suspense boundary hidden, with a script to reveal it.
    { progressiveChunkSize: Infinity },
  )
  const markup = await text(prelude)
  // It holds what a person typed, which must not be able to close the script element.
  const json = JSON.stringify(served).replaceAll('<', '\\u003c')

  return template.replace(
    /<div id="root">.*<\/div>/s,
    () => `<div id="root">${markup}</div>
    <script id="served" type="application/json">${json}</script>`,
  )
}
