import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { describeInBrowser, expectAccessible } from '../spec/support/browser.js'
import { run } from '../spec/support/package.js'
import { startServer } from '../spec/support/server.js'
import { holdPosts } from './support/posts.js'
import { installCopy } from './support/project.js'
import { alert, click, heading, openApp, retype } from './support/steps.js'

describeInBrowser('the Next.js example, built and started', function () {
  let server

  before(async function () {
    this.timeout(900_000)
    const env = { NEXT_TELEMETRY_DISABLED: '1' }
    const cwd = await installCopy('demo/next-app')
    cpSync(join(import.meta.dirname, 'projects/next-pages'), join(cwd, 'app'), { recursive: true })
    await run('npm run build', cwd, env)
    server = await startServer('npm start', { cwd, env, ready: /Ready in/ })
  })

  after(() => server?.stop())

  const allow = [/status of 404/]
  const open = (path, options = {}) => openApp(new URL(path, server.url).href, options)
  const status = (page, text) => page.locator('output').getByText(text, { exact: true }).waitFor()

  /** Each spec has a contact of its own, and gets to it by the action's `redirect()`. */
  async function addContact(options?) {
    const page = await open('/', options)
    await page.getByLabel('Plan').selectOption('Team')
    await click(page, 'Add a contact')
    await heading(page, 'New contact')
    return page
  }

  async function fillIn(page, name, email) {
    await retype(page, 'Name', name)
    await retype(page, 'Email', email)
  }

  for (const javaScriptEnabled of [true, false]) {
    describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
      const options = { javaScriptEnabled }
      const name = javaScriptEnabled ? 'Grace' : 'Alan'

      it("posts a server component's form, and follows its redirect()", async () => {
        const page = await addContact(options)
        expect(await page.getByLabel('Plan').inputValue()).to.equal('Team')
        await click(page, 'Delete')
        await heading(page, 'Contacts')
      })

      it("shows the stages' errors, then the action's, and then the record as it was stored", async () => {
        const page = await addContact(options)
        await fillIn(page, '', 'ada@')
        await click(page, 'Save')
        await alert(page, 'Name is required')
        expect(await page.getByLabel('Email').inputValue()).to.equal('ada@')

        await fillIn(page, name, 'ADA@example.com')
        await click(page, 'Save')
        await alert(page, 'Another contact has this address')
        expect(await page.getByLabel('Name').inputValue()).to.equal(name)

        await retype(page, 'Email', `${name}@Example.com`)
        await click(page, 'Save')
        await heading(page, name)
        await page.locator(`[name=email][value="${name.toLowerCase()}@example.com"]`).waitFor()
        if (javaScriptEnabled) await status(page, 'Saved')
      })

      it("refuses on the server what the page's guard locks", async () => {
        const page = await addContact(options)
        expect(await page.getByLabel('Plan').isEditable()).to.be.false
        await page.route('**', (route) =>
          route.continue({
            postData: route.request().postData()?.replace('\r\nTeam\r\n', '\r\nGold\r\n'),
          }),
        )
        await fillIn(page, 'Eve', 'eve@example.com')
        await click(page, 'Save')
        await alert(page, 'This may not be changed')
      })

      for (const button of ['Save', 'Delete']) {
        it(`answers 404 for notFound() after ${button}`, async () => {
          const page = await addContact({ ...options, allow })
          const other = await open(page.url())
          await click(other, 'Delete')
          await heading(other, 'Contacts')
          await fillIn(page, 'Late', 'late@example.com')
          const answer = page.waitForResponse((it) => it.request().method() === 'POST')
          await click(page, button)
          expect((await answer).status()).to.equal(404)
          if (javaScriptEnabled) await heading(page, 'Not found')
        })
      }
    })
  }

  it("posts once for two clicks, and gives the focus to the action's error", async () => {
    const page = await addContact()
    await fillIn(page, 'Twin', 'ada@example.com')
    const posts = await holdPosts(page)
    await click(page, 'Save')
    await posts.first
    await page.getByRole('button', { name: 'Save' }).click({ force: true })
    await status(page, 'Saving…')
    posts.release()
    await page.locator('[name=email][aria-invalid]:focus').waitFor()
    expect(posts.count).to.equal(1)
    await expectAccessible(page)
  })

  it('keeps what was typed during a save, beside the revalidated record', async () => {
    const page = await addContact()
    await fillIn(page, 'Mary', 'Mary@Example.com')
    const posts = await holdPosts(page)
    await click(page, 'Save')
    await posts.first
    await retype(page, 'Name', 'Mary Somerville')
    posts.release()
    await heading(page, 'Mary')
    await status(page, 'Not saved')
    expect(await page.getByLabel('Email').inputValue()).to.equal('mary@example.com')
    expect(await page.getByLabel('Name').inputValue()).to.equal('Mary Somerville')
  })

  it('never shows a redirect as an error on its way', async () => {
    const page = await open('/')
    await page.evaluate(`window.texts = []
      new MutationObserver(() => texts.push(document.querySelector('main').textContent))
        .observe(document.body, { subtree: true, childList: true })`)
    await click(page, 'Add a contact')
    await heading(page, 'New contact')
    expect(await page.evaluate('texts.join()'))
      .to.contain('Delete')
      .and.not.match(/NEXT_|could not/)
  })

  for (const way of ['onSubmit', 'formAction']) {
    it(`hands redirect() and notFound() to Next.js from ${way}`, async () => {
      for (const [button, title] of [
        ['Leave', 'Contacts'],
        ['Miss', 'Not found'],
      ]) {
        const page = await open('/direct', { allow })
        await click(page, `${button} by ${way}`)
        await heading(page, title)
      }
    })
  }
})
