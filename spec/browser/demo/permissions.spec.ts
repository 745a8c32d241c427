import { expect } from 'chai'
import { demoUrl, describeInBrowser, openDemo } from '../../support/browser.js'
import { button, errorsOn, expectValue, input, link, shown } from './locators.js'

const stored = async () => (await fetch(await demoUrl('/api/account'))).json()

async function post(role, body, headers = {}) {
  const response = await fetch(await demoUrl(`/api/account?role=${role}`), {
    method: 'POST',
    body,
    headers,
  })
  return { status: response.status, ...(await response.json()) }
}
const postJson = (role, data) =>
  post(role, JSON.stringify(data), { 'content-type': 'application/json' })

/** The source loads in an effect, so React has taken over the server's HTML by then. */
async function openHydrated(path) {
  const page = await openDemo(path)
  await page.locator('.source .line').first().waitFor()
  return page
}

describeInBrowser('the demo’s permissions', () => {
  let account
  before(async () => (account = await stored()))
  afterEach(async () => expect(await postJson('admin', account)).to.include({ ok: true }))

  describe('in the page', () => {
    const locked = (page) =>
      page
        .locator('form :is([readonly], [aria-readonly=true])')
        .evaluateAll((all) => all.map(({ name }) => name))

    it('locks the fields that the role may not change', async () => {
      const page = await openHydrated('/permissions')
      expect(await locked(page)).to.have.members(Object.keys(account))
      await link(page, 'editor').click()
      await page.getByText(/^An editor may/).waitFor()
      expect(await locked(page)).to.have.members(['creditLimit', 'plan', 'suspended'])
      await link(page, 'admin').click()
      await page.getByText(/^An admin may/).waitFor()
      expect(await locked(page)).to.eql([])
    })

    it('is reached by a link, limits an editor’s discount, and saves', async () => {
      const page = await openDemo('/')
      await link(page, 'Permissions').click()
      await link(page, 'editor').click()
      await page.getByText(/^An editor may/).waitFor()
      await input(page, 'Discount (%)').selectText()
      await page.keyboard.type('35')
      await button(page, 'Save').click()
      await shown(page, 'Only an admin may give more than 20').waitFor()
      await page.keyboard.press('ControlOrMeta+a')
      await page.keyboard.type('15')
      await button(page, 'Save').click()
      await shown(page, 'Saved.').waitFor()
      expect(await stored()).to.eql({ ...account, discount: 15 })
    })

    it('shows the server’s refusal of an edit that was made under another role', async () => {
      const page = await openDemo('/permissions?role=admin', { allow: [/status of 422/] })
      await page.locator('.source .line').first().waitFor()
      await input(page, 'Credit limit (€)').fill('9000')
      await link(page, 'editor').click()
      await page.getByText(/^An editor may/).waitFor()
      await button(page, 'Save').click()
      await page.locator('[name=creditLimit][aria-invalid]').waitFor()
      expect(await stored()).to.eql(account)
    })
  })

  describe('at the endpoint', () => {
    it('refuses a hand-made post that changes a locked field, and saves none of it', async () => {
      const answers = [
        await post('editor', new URLSearchParams({ company: 'Quay', creditLimit: '999999' })),
        await postJson('editor', { ...account, company: 'Quay', creditLimit: 999999 }),
        await post('owner', new URLSearchParams({ creditLimit: '999999' })),
      ]
      for (const answer of answers) {
        expect(answer).to.include({ status: 422, ok: false })
        expect(answer.errors).to.have.keys('creditLimit')
      }
      expect(await stored()).to.eql(account)
    })

    it('takes the same post from an admin', async () => {
      expect(await post('admin', new URLSearchParams({ creditLimit: '999999' }))).to.include({
        status: 200,
      })
      expect(await stored()).to.eql({ ...account, creditLimit: 999999 })
    })

    it('refuses a discount over an editor’s limit, and a field that nobody may add', async () => {
      expect((await postJson('editor', { discount: 21 })).errors).to.have.keys('discount')
      expect((await postJson('admin', { owner: true })).errors).to.have.keys('owner')
      expect(await stored()).to.eql(account)
    })

    it('refuses a value of the wrong kind', async () => {
      for (const data of [
        { company: { a: 1 } },
        { notes: ['a'] },
        { suspended: 'maybe' },
        { discount: [] },
      ]) {
        expect(await postJson('admin', data), JSON.stringify(data)).to.include({ status: 422 })
      }
      expect(await stored()).to.eql(account)
    })

    it('refuses a body that is too large, unreadable, or sent by another site', async () => {
      expect(await postJson('admin', { notes: 'x'.repeat(100_000) })).to.include({ status: 413 })
      expect(await post('admin', '{', { 'content-type': 'application/json' })).to.include({
        status: 400,
      })
      const foreign = await post('admin', new URLSearchParams({ notes: 'x' }), {
        origin: 'https://other.example',
      })
      expect(foreign).to.include({ status: 403 })
      expect(await stored()).to.eql(account)
    })
  })

  describe('with JavaScript off', () => {
    it('switches role, shows errors beside what was typed, and saves', async () => {
      const page = await openDemo('/permissions', {
        javaScriptEnabled: false,
        allow: [/status of 422/],
      })
      await link(page, 'editor').click()
      const notes = '</script><b>$& stays text</b>\non two lines'
      await input(page, 'Notes').fill(notes)
      await input(page, 'Billing email').fill('accounts@')
      await input(page, 'Discount (%)').fill('a tenth')
      await button(page, 'Save').click()

      await page.getByRole('alert').first().waitFor()
      const errors = await errorsOn(page)
      expect(errors).to.have.length(2)
      expect(errors[0]).to.match(/^Billing email must be an email address/)
      expect(errors[1]).to.match(/must be a number/)
      await expectValue(input(page, 'Notes'), notes)
      await expectValue(input(page, 'Billing email'), 'accounts@')
      await expectValue(input(page, 'Discount (%)'), 'a tenth')
      expect(await stored()).to.eql(account)

      await input(page, 'Billing email').fill('Accounts@Harbour.example')
      await input(page, 'Discount (%)').fill('15')
      await button(page, 'Save').click()
      await shown(page, 'Saved.').waitFor()
      expect(await stored()).to.eql({
        ...account,
        notes,
        contact: 'accounts@harbour.example',
        discount: 15,
      })
    })

    it('hydrates a refused post once the script arrives, and goes on from there', async () => {
      const page = await openDemo('/', { allow: [/status of 422/, /main\.js/] })
      await page.route('**/main.js', (route) => route.abort(), { times: 1 })
      await page.goto(await demoUrl('/permissions?role=editor'))
      await input(page, 'Notes').fill('</script>')
      await input(page, 'Billing email').fill('accounts@')
      await button(page, 'Save').click()

      await page.locator('.source .line').first().waitFor()
      await expectValue(input(page, 'Billing email'), 'accounts@')
      expect(await errorsOn(page)).to.have.length(1)
      await input(page, 'Billing email').fill('accounts@quay.example')
      await button(page, 'Save').click()
      await shown(page, 'Saved.').waitFor()
      expect(await stored()).to.eql({
        ...account,
        notes: '</script>',
        contact: 'accounts@quay.example',
      })
    })
  })
})
