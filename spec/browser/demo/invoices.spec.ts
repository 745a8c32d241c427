import { expect } from 'chai'
import { demoUrl, describeInBrowser, expectAccessible, openDemo } from '../../support/browser.js'
import { button, expectFocus, expectValue, input, link, shown } from './locators.js'

const stored = async (id) => (await fetch(await demoUrl(`/api/invoices/${id}`))).json()

async function post(id, invoice) {
  const response = await fetch(await demoUrl(`/api/invoices/${id}`), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(invoice),
  })
  return response.json()
}

async function typeOver(page, label, text) {
  await input(page, label).selectText()
  await input(page, label).pressSequentially(text)
}

async function save(page) {
  await button(page, 'Save').click()
  await shown(page, 'Saved').waitFor()
}

describeInBrowser('the invoice editor', () => {
  it('loses nothing when two tabs edit one invoice', async () => {
    const one = await openDemo('/invoices?id=2')
    const two = await openDemo('/invoices?id=2', { allow: [/422/] })
    // This tab's refetches are stale, so it learns of the other only when it saves.
    const before = await stored(2)
    await two.route('**/api/invoices/2', (route) =>
      route.request().method() === 'GET' ? route.fulfill({ json: before }) : route.continue(),
    )
    await typeOver(two, 'Reference', 'b7')
    await typeOver(two, 'Customer', 'Two')
    await typeOver(two, 'Quantity, line 2', '22')
    await typeOver(two, 'Price, line 3', '22')
    await button(two, 'Add a line').click()
    await typeOver(two, 'Description, line 4', 'From two')

    await typeOver(one, 'Customer', 'One')
    await typeOver(one, 'Price, line 3', '11')
    await button(one, 'Remove line 1').click()
    await button(one, 'Add a line').click()
    await typeOver(one, 'Description, line 3', 'From one')
    await save(one)

    await button(two, 'Save').click()
    await two.unrouteAll({ behavior: 'wait' })
    const conflict = (name) => two.getByRole('group', { name: `Conflict: ${name}` })
    await conflict('Customer').getByText('changed it to “One”').waitFor()
    await expectAccessible(two)
    await button(conflict('Customer'), 'Keep mine').click()
    await button(conflict('Line 2, Price'), 'Take theirs').click()
    await save(two)
    await expectValue(input(two, 'Reference'), 'B7')

    const { customer, reference, lines } = await stored(2)
    expect([customer, reference]).to.eql(['Two', 'B7'])
    expect(lines.map(({ text, qty, price }) => [text, qty, price])).to.eql([
      ['Filter papers, lot 2', 22, 6.5],
      ['Hand grinder, lot 3', 3, 11],
      ['From one', 1, 0],
      ['From two', 1, 0],
    ])
    // The first tab gets all of it from a refetch in the background.
    await input(one, 'Description, line 4').waitFor()
    await expectValue(input(one, 'Customer'), 'Two')
  })

  it('saves a line that was kept after someone else removed it', async () => {
    const page = await openDemo('/invoices?id=3')
    await typeOver(page, 'Description, line 1', 'Kept')
    const before = await stored(3)
    await post(3, { ...before, lines: before.lines.slice(1) })
    await button(page, 'Keep mine').click()
    await save(page)
    const { lines } = await stored(3)
    expect([lines.length, lines[0].text]).to.eql([before.lines.length, 'Kept'])
    expect(lines[0].id).not.to.equal(before.lines[0].id)
  })

  it('refuses a list or an object as the text of a new line', async () => {
    const { version } = await stored(3)
    for (const text of [['Tea'], { x: 1 }]) {
      const { errors } = await post(3, { version, lines: [{ text, qty: 1, price: 1 }] })
      expect(errors).to.have.keys('lines.0.text')
    }
  })

  it('scrolls back to a refused row that is out of sight, and saves no part of its text', async () => {
    const page = await openDemo('/invoices?id=1')
    await typeOver(page, 'Quantity, line 2', '150')
    await page.getByRole('group', { name: 'Lines' }).evaluate((it) => it.scrollTo(0, 9000))
    await input(page, 'Quantity, line 2').waitFor({ state: 'detached' })
    await button(page, 'Save').click()
    await expectFocus(input(page, 'Quantity, line 2'))
    await expectValue(input(page, 'Quantity, line 2'), '150')
    expect((await stored(1)).version).to.equal(1)
  })

  it('asks before it leaves unsaved changes, and takes none to the next invoice', async () => {
    const page = await openDemo('/invoices?id=1')
    await typeOver(page, 'Reference', 'mine')
    page.once('dialog', (dialog) => dialog.dismiss())
    await link(page, '3 · Hill Hotel').click()
    await expectValue(input(page, 'Reference'), 'mine')
    page.once('dialog', (dialog) => dialog.accept())
    await link(page, '3 · Hill Hotel').click()
    await shown(page, '12 lines').waitFor()
    await expectValue(input(page, 'Reference'), 'PO-300')

    await typeOver(page, 'Reference', 'for three')
    await page.goBack()
    await shown(page, '300 lines').waitFor()
    await expectValue(input(page, 'Reference'), 'PO-100')
    await page.goForward()
    await page.locator('input[value="for three"]').waitFor()
  })

  it('computes amounts key by key, and keeps nothing of the old country or way to pay', async () => {
    const page = await openDemo('/invoices?id=3')
    await shown(page, 'Total €446.50').waitFor()
    await typeOver(page, 'Quantity, line 1', '25')
    await shown(page, '€100.00').waitFor()
    await shown(page, 'Total €542.50').waitFor()

    await input(page, 'Country').selectOption('Austria')
    await expectValue(input(page, 'Region'), '')
    await shown(page, 'Not ready to save').waitFor()
    await input(page, 'Region').selectOption('Tyrol')
    await input(page, 'Payment').selectOption('Card')
    expect(await input(page, 'Card holder').getAttribute('aria-required')).to.equal('true')
    await typeOver(page, 'Card holder', 'Hill Hotel')
    await shown(page, 'Not ready to save').waitFor({ state: 'detached' })
    await save(page)
    await expectAccessible(page)

    const { region, payment, total } = await stored(3)
    expect([region, total]).to.eql(['Tyrol', 542.5])
    expect(payment).to.eql({ method: 'card', holder: 'Hill Hotel' })
  })

  it('computes a forged total again, and refuses the details of another way to pay', async () => {
    const post = async (change) => {
      const body = JSON.stringify({ ...(await stored(3)), ...change })
      const headers = { 'content-type': 'application/json' }
      return (
        await fetch(await demoUrl('/api/invoices/3'), { method: 'POST', headers, body })
      ).json()
    }
    const lines = [{ text: 'Cups', qty: 3, price: 2.5, amount: 0.01 }]
    const { invoice } = await post({ lines, total: 0.01 })
    expect([invoice.lines[0].amount, invoice.total]).to.eql([7.5, 7.5])
    const { errors } = await post({ payment: { method: 'card', holder: 'A', account: 'B' } })
    expect(errors).to.eql({ 'payment.account': 'This belongs to another way to pay.' })
  })

  it('lets nothing of a paid invoice be changed', async () => {
    const page = await openDemo('/invoices?id=4')
    await shown(page, '2 lines').waitFor()
    await typeOver(page, 'Customer', 'x')
    await expectValue(input(page, 'Customer'), 'Station Kiosk')
    for (const name of ['Add a line', 'Remove line 1', 'Save']) {
      expect(await button(page, name).isDisabled(), name).to.equal(true)
    }
    await expectAccessible(page)
  })
})
