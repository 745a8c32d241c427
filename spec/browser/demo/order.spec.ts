import { expect } from 'chai'
import { describeInBrowser, openDemo } from '../../support/browser.js'
import { button, errorsOn, expectFocus, expectValue, input, shown } from './locators.js'

describeInBrowser('the demo’s order form', () => {
  let page
  beforeEach(async () => {
    page = await openDemo('/order')
    await input(page, 'Customer').waitFor()
  })
  const address = (kind) => page.getByRole('group', { name: `${kind} address` })
  const products = () =>
    page.getByLabel(/^Product, line/).evaluateAll((all) => all.map(({ value }) => value))

  async function tabTo(target, key = 'Tab') {
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press(key)
      if (await target.evaluate((element) => element === document.activeElement)) return
    }
    expect.fail(`${key} never reached ${target}`)
  }

  it('is filled and submitted by keyboard alone', async () => {
    const { keyboard } = page
    await keyboard.press('Tab')
    await keyboard.press('Enter') // the skip link
    await tabTo(input(page, 'Customer'))
    for (const text of [
      'Harbour Roasters',
      'Kaistraße 4',
      '20457',
      'Hamburg',
      'Ger',
      'Bryggen 9',
      '5003',
      'Bergen',
      'Nor',
    ]) {
      await keyboard.type(text)
      await keyboard.press('Tab')
    }

    await tabTo(button(page, 'Add a line'))
    await keyboard.press('Enter')
    await expectFocus(input(page, 'Product, line 3'))
    await keyboard.type('Milk')
    await keyboard.press('Tab')
    await keyboard.type('4')

    await keyboard.press('Tab')
    await keyboard.press('Space')
    await expectFocus(button(page, 'Move line 2 up'))
    await keyboard.press('Space')
    await expectFocus(button(page, 'Move line 1 up'))
    await keyboard.press('Tab')
    await keyboard.press('Space')
    await expectFocus(button(page, 'Move line 2 down'))
    await tabTo(button(page, 'Remove line 3'))
    await keyboard.press('Enter')

    await tabTo(button(page, 'Place the order'))
    await keyboard.press('Enter')
    await shown(
      page,
      'Ordered for Harbour Roasters in Bergen: 6 × Espresso beans, 4 × Milk jug. €208.00',
    ).waitFor()
  })

  it('checks each address apart, and focuses the first error', async () => {
    await input(page, 'Customer').fill('Harbour Roasters')
    await input(address('Billing'), 'Street').fill('Kaistraße 4')
    await button(page, 'Place the order').click()
    await expectFocus(input(address('Billing'), 'Postcode'))
    expect(await address('Billing').getByRole('alert').count()).to.equal(2)
    expect(await address('Shipping').getByRole('alert').count()).to.equal(3)
  })

  it('moves a line with its text and its error', async () => {
    await input(page, 'Quantity, line 1').fill('0')
    await button(page, 'Move line 1 down').click()
    expect(await products()).to.eql(['Hand grinder', 'Espresso beans'])
    await expectValue(input(page, 'Quantity, line 2'), '0')
    expect(await input(page, 'Quantity, line 2').getAttribute('aria-invalid')).to.equal('true')
    expect(await errorsOn(page)).to.eql(['Quantity must be at least 1'])
  })

  it('undoes and redoes a run of typing and a removed line', async () => {
    await input(page, 'Customer').pressSequentially('Quay')
    await button(page, 'Remove line 1').click()
    await button(page, 'Undo').click()
    expect(await products()).to.eql(['Espresso beans', 'Hand grinder'])
    await expectValue(input(page, 'Customer'), 'Quay')
    await button(page, 'Undo').click()
    await expectValue(input(page, 'Customer'), '')
    await button(page, 'Redo').click()
    await button(page, 'Redo').click()
    await expectValue(input(page, 'Customer'), 'Quay')
    expect(await products()).to.eql(['Hand grinder'])
  })

  it('brings a draft back after a reload, until it is discarded', async () => {
    await input(page, 'Customer').fill('Quay Coffee')
    await input(address('Shipping'), 'Postcode').fill('12')
    await button(page, 'Move line 1 down').click()
    await page.reload()
    await shown(page, 'Your draft is back.').waitFor()
    await expectValue(input(page, 'Customer'), 'Quay Coffee')
    await expectValue(input(address('Shipping'), 'Postcode'), '12')
    expect(await products()).to.eql(['Hand grinder', 'Espresso beans'])

    await button(page, 'Start over').click()
    await page.reload()
    await page.locator('.source .line').first().waitFor()
    await expectValue(input(page, 'Customer'), '')
  })
})
