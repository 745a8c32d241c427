import { once } from 'node:events'
import { createServer } from 'node:http'
import { chromium } from 'playwright-core'
import { findChromium, howToGetChromium } from '../../spec/support/chromium.js'

const scripts = []
let started

/** Cross-origin isolation sharpens `performance.now()` from 100 µs to 5 µs. */
function serve({ url }, response) {
  const [, id, isScript] = /^\/(\d+)(\.js)?$/.exec(url) ?? []
  if (!scripts[id]) return response.writeHead(204).end()
  response.writeHead(200, {
    'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  })
  response.end(
    isScript
      ? scripts[id]
      : `<!doctype html><main></main><script type="module" src="/${id}.js"></script>`,
  )
}

async function start() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error(`Found no Chromium. ${howToGetChromium}`)
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  const server = createServer(serve).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { browser, server }
}

/** A blank page in a process of its own, and an address at which it would run the script. */
export async function newPage(script) {
  const { browser, server } = await (started ??= start())
  if (!scripts.includes(script)) scripts.push(script)
  const url = `http://127.0.0.1:${server.address().port}/${scripts.indexOf(script)}`
  return { page: await browser.newPage(), url }
}

export async function browserVersion() {
  return findChromium() ? (await (started ??= start())).browser.version() : 'not found'
}

export async function closeBrowser() {
  const running = await started?.catch(() => undefined)
  await running?.browser.close()
  running?.server.close()
}
