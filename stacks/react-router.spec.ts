import { expect } from 'chai'
import { describeInBrowser, expectAccessible } from '../spec/support/browser.js'
import { run } from '../spec/support/package.js'
import { startServer } from '../spec/support/server.js'
import { holdPosts } from './support/posts.js'
import { installCopy } from './support/project.js'
import { alert, click, heading, openApp, retype } from './support/steps.js'

describeInBrowser('the React Router example, built and started', function () {
  let server

  before(async function () {
    this.timeout(900_000)
    const cwd = await installCopy('demo/react-router-app')
    await run('npm run build', cwd)
    server = await startServer('npm start', { cwd, env: { HOST: '127.0.0.1' }, ready: /http:/ })
  })

  after(() => server?.stop())

  const TAKEN = 'The analytical engine'
  const open = (options = {}) => openApp(server.url, { allow: [/status of 422/], ...options })
  const link = (page, name) => page.getByRole('link', { name, exact: true })

  /** Each spec edits an article of its own. */
  async function edit(title, options?) {
    const page = await open(options)
    await retype(page, 'Title', title)
    await click(page, 'Add an article')
    await link(page, title).click()
    await heading(page, title)
    return page
  }

  for (const [name, start, button] of [
    ['Form', () => edit('Looms'), 'Save'],
    ['fetcher.Form', open, 'Add an article'],
  ]) {
    it(`keeps a ${name} submitting until the answer, posts once, and focuses the error`, async () => {
      const page = await start()
      await retype(page, 'Title', TAKEN)
      const posts = await holdPosts(page)
      await click(page, button)
      await posts.first
      await page.locator('button[aria-busy=true]').click({ force: true })
      posts.release()
      await page.locator('[name=title][aria-invalid]:focus').waitFor()
      await alert(page, 'Another article has this title')
      await page.locator('button:not([aria-busy])').waitFor()
      expect([posts.count, await page.getByLabel('Title').inputValue()]).to.eql([1, TAKEN])
      await expectAccessible(page)
    })
  }

  it('posts nothing while a rule fails, and empties the fetcher’s form after a success', async () => {
    const page = await open()
    const posts = await holdPosts(page)
    posts.release()
    await click(page, 'Add an article')
    await page.locator('[name=title][aria-invalid]:focus').waitFor()
    await page.keyboard.type('Cards')
    await page.keyboard.press('Enter')
    await link(page, 'Cards').waitFor()
    await page.locator('[name=title][value=""]').waitFor()
    expect(posts.count).to.equal(1)
  })

  it("blocks a link while there are unsaved changes, but not the action's redirect", async () => {
    const page = await edit('Gears')
    await retype(page, 'Title', TAKEN)
    await click(page, 'Save')
    await page.locator('[name=title][aria-invalid]:focus').waitFor()
    await link(page, 'All articles').click()
    await click(page, 'Stay')

    await retype(page, 'Title', 'Wheels')
    await click(page, 'Save')
    await link(page, 'Wheels').click()
    await heading(page, 'Wheels')
    await link(page, 'All articles').click()
    await heading(page, 'Articles')
  })

  it('shows errors and saves with JavaScript off', async () => {
    const page = await edit('Levers', { javaScriptEnabled: false })
    await retype(page, 'Title', '')
    await click(page, 'Save')
    await alert(page, 'Title is required')
    await retype(page, 'Title', 'Cams')
    await click(page, 'Save')
    await link(page, 'Cams').waitFor()

    await retype(page, 'Title', 'Cams')
    await click(page, 'Add an article')
    await alert(page, 'Another article has this title')
    expect(await page.getByLabel('Title').inputValue()).to.equal('Cams')
  })
})
