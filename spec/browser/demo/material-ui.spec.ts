import { expect } from 'chai'
import { describeInBrowser, openDemo } from '../../support/browser.js'
import { button, errorsOn, expectFocus, input, shown } from './locators.js'

describeInBrowser('the demo’s Material UI form', () => {
  it('shows locks and errors, and submits what was chosen', async () => {
    const page = await openDemo('/material-ui')
    expect(await input(page, 'Owner').isEditable()).to.be.false
    await button(page, 'Launch').click()
    await expectFocus(input(page, 'Campaign name'))
    expect(await errorsOn(page)).to.eql([
      'Campaign name is required',
      'The budget needs approval first',
    ])

    await page.keyboard.type('Autumn blend')
    await page.getByRole('combobox', { name: 'Regions' }).fill('ibe')
    await page.getByRole('option', { name: 'Iberia' }).click()
    await input(page, 'The budget is approved').check()
    await button(page, 'Launch').click()
    await shown(page, 'Autumn blend is live in Nordics, Iberia.').waitFor()
  })
})
