import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { chromium } from 'playwright-core'
import { findChromium, howToGetChromium } from './chromium.js'
import { startDemo } from './demo.js'
import { inFirefox, launchFirefox } from './firefox.js'
import { serveFixture } from './fixture.js'

const executablePath = findChromium()
const opened = []
const servers = []
const problems = []
let browser
let demo

/** Like `describe`, for specs that open pages. Without Chromium they are skipped. */
export function describeInBrowser(title, define) {
  if (!executablePath && !inFirefox) {
    if (process.env.REQUIRE_CHROMIUM) throw new Error(`Found no Chromium. ${howToGetChromium}`)
    return describe.skip(`${title} (needs Chromium)`, define)
  }
  return describe(title, function () {
    this.timeout(120_000).slow(10_000)
    afterEach(async function () {
      const found = problems.splice(0)
      await Promise.all(opened.splice(0).map((context) => context.close()))
      await Promise.all(servers.splice(0).map((server) => server.close()))
      problems.length = 0
      if (found.length > 0) this.test.error(new Error(`The page reported:\n${found.join('\n')}`))
    })
    define.call(this)
  })
}

after(async function () {
  this.timeout(120_000)
  await Promise.allSettled([browser?.then((it) => it.close()), demo?.then((it) => it.stop())])
})

/**
 * Opens a URL in a new browser context. An uncaught error, a console error or a warning fails the
 * spec, unless it matches a pattern in `allow`. Other options are those of Playwright's
 * `newContext`, such as `viewport` and `javaScriptEnabled`.
 */
export async function openPage(url, { allow = [], ...options } = {}) {
  browser ??= inFirefox
    ? launchFirefox()
    : chromium.launch({ executablePath, args: ['--disable-quic'] })
  const context = await (await browser).newContext(options)
  opened.push(context)
  context.setDefaultTimeout(15_000)

  const report = (text) => allow.some((pattern) => pattern.test(text)) || problems.push(text)
  context.on('weberror', (event) => report(event.error().stack || event.error().message))
  context.on('console', (message) => {
    if (!['error', 'warning'].includes(message.type())) return
    if (message.location().url.endsWith('/favicon.ico')) return
    report(`console.${message.type()}: ${message.text()} (${message.location().url})`)
  })

  const page = await context.newPage()
  await page.goto(url, { timeout: 60_000 })
  return page
}

/**
 * Opens a page that renders a component of `file`, a URL or a name in spec/browser/fixtures.
 * docs/contributing.md lists the options.
 */
export async function openFixture(file, options = {}) {
  const { component, props, react, ssr, hydrate: hydrates = true, handle, ...rest } = options
  const url = new URL(file, new URL('../browser/fixtures/', import.meta.url))
  const server = await serveFixture(fileURLToPath(url), { component, props, react, ssr, handle })
  servers.push(server)
  const page = await openPage(server.url, rest)
  // Firefox's driver cannot turn scripts off, but a fixture runs none until it is started.
  if (hydrates && rest.javaScriptEnabled !== false) await hydrate(page)
  return page
}

/** Starts React on a fixture's page, and resolves once the first effects have run. */
export function hydrate(page) {
  return page.evaluate('window.startFixture()')
}

/** The address of the real demo, which is started once, as `npm start` starts it. */
export async function demoUrl(path = '/') {
  demo ??= startDemo()
  return new URL(path, (await demo).url).href
}

export async function openDemo(path = '/', options = {}) {
  return openPage(await demoUrl(path), options)
}

/** Fails with the rules that the page breaks. `options` are those of `axe.run`. */
export async function expectAccessible(page, options = {}) {
  await page.evaluate(await readFile(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8'))
  const { violations } = await page.evaluate(`axe.run(document, ${JSON.stringify(options)})`)
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  )
  expect(found, found.join('\n\n')).to.have.length(0)
}
