import { text } from 'node:stream/consumers'
import { expect } from 'chai'
import { describeInBrowser, openFixture } from '../support/browser.js'

const sent = async (page) => (await page.waitForFunction('window.sent')).jsonValue()
const filled = { name: 'Ada', note: 'Hello', news: 'on', size: 'large', color: 'blue' }
const typed = { '$formular:news': 'value:true' }
const shown = (page) => page.evaluate('Object.fromEntries(new FormData(document.forms[0]))')

async function fill(page, name = ' Ada ') {
  await page.getByLabel('note').fill('Hello')
  await page.getByLabel('news').check()
  await page.getByLabel('large').check()
  await page.getByLabel('color').selectOption('blue')
  await page.getByLabel('name').fill(name)
}

describeInBrowser('a React 19 action', () => {
  const open = (options?) => openFixture('action.tsx', { react: 19, ...options })
  const answer = (page, result) => page.evaluate((result) => window.answer(result), result)

  for (const [button, extra] of [['Save', { intent: 'save' }], ['Publish'], ['From code']]) {
    it(`runs once from "${button}", and leaves every control showing the data after its error`, async () => {
      const page = await open()
      await fill(page)
      await page.getByText(button).dblclick({ force: true })
      await sent(page)
      expect(await page.getByLabel('name').isDisabled()).to.equal(true)
      await answer(page, { errors: { name: 'Taken' } })
      await page.locator('[name=name]:focus').waitFor()
      expect(await page.getByRole('alert').textContent()).to.equal('Taken')
      expect(await sent(page)).to.eql([{ ...filled, ...typed, ...extra }])
      expect(await shown(page)).to.eql(filled)

      await page.getByText('Reset').click()
      expect(await shown(page)).to.eql({ name: '', note: '', size: 'small', color: 'red' })
    })

    it(`is not called from "${button}" while an error stands`, async () => {
      const page = await open()
      await page.getByText(button).click()
      await page.locator('[data-pending=false] [name=name]:focus').waitFor()
      expect(await page.evaluate('window.sent')).to.equal(undefined)
    })
  }

  for (const button of ['Save', 'Publish']) {
    it(`is pending for useFormStatus until it succeeds, from "${button}", after hydration`, async () => {
      const page = await open({ ssr: true })
      await fill(page)
      await page.getByText(button).click()
      await sent(page)
      expect(await page.locator('fieldset').getAttribute('data-pending')).to.equal('true')
      await answer(page, {})
      await page.locator('[data-pending=false][data-submitted=true]').waitFor()
      expect(await shown(page)).to.eql(filled)
    })
  }

  it("becomes the form's error when it rejects, and loses nothing", async () => {
    const page = await open({ component: 'Throwing' })
    await fill(page)
    await page.getByText('Save').click()
    expect(await page.getByRole('alert').textContent()).to.equal('Offline')
    await page.locator('fieldset[data-pending=false]:enabled').waitFor()
    expect(await shown(page)).to.eql(filled)
  })
})

for (const react of [19, 18]) {
  describeInBrowser(`a URL as action, on React ${react}`, () => {
    let posts
    async function handle(request, response) {
      posts.push([request.url, Object.fromEntries(new URLSearchParams(await text(request)))])
      response.end('Thanks')
    }
    function open(options?) {
      posts = []
      return openFixture('action.tsx', { react, component: 'WithUrl', handle, ...options })
    }
    async function post(page, button) {
      await page.getByText(button).click()
      await page.getByText('Thanks').waitFor()
      return posts
    }

    for (const [button, extra] of [['Save', { intent: 'save' }], ['From code']]) {
      it(`is posted to from "${button}" once the checks pass`, async () => {
        const page = await open()
        await page.getByText(button).click()
        await page.getByRole('alert').waitFor()
        await fill(page)
        expect(await post(page, button)).to.eql([['/save', { ...filled, ...typed, ...extra }]])
      })
    }

    it("gives way to a button's own URL, which may skip the checks", async () => {
      const page = await open()
      await fill(page, '')
      expect(await post(page, 'Draft')).to.eql([['/draft', { ...filled, ...typed, name: '' }]])
    })

    it('is posted to without JavaScript', async () => {
      const page = await open({ ssr: true, javaScriptEnabled: false, props: { handled: true } })
      await fill(page, 'Ada')
      expect(await post(page, 'Save')).to.eql([['/save', { ...filled, intent: 'save' }]])
    })

    it('gives way to onSubmit where there is JavaScript', async () => {
      const page = await open({ props: { handled: true } })
      await fill(page)
      await page.getByText('Save').click()
      await page.locator('[data-submitted=true]').waitFor()
      expect([(await sent(page)).length, posts]).to.eql([1, []])
    })
  })
}
