import { expect } from 'chai'
import { describeInBrowser, openDemo } from '../../support/browser.js'
import { button, errorsOn, expectFocus, expectValue, input, link, shown } from './locators.js'

describeInBrowser('the demo’s wizard', () => {
  it('checks one step at a time, and keeps each across routes', async () => {
    const page = await openDemo('/wizard')
    await input(page, 'Company name').fill('Fjord Packaging')
    await page.keyboard.press('Enter')
    await expectFocus(input(page, 'Orders email'))
    expect(await errorsOn(page)).to.eql(['Orders email is required'])
    await page.keyboard.type('orders@fjord.example')
    await page.keyboard.press('Enter')

    await expectFocus(page.getByRole('heading', { name: 'New supplier: supply' }))
    expect(page.url()).to.match(/\/wizard\/supply$/)
    expect(await errorsOn(page)).to.eql([])
    await input(page, 'Packaging').check()
    await page.goBack()
    await expectValue(input(page, 'Company name'), 'Fjord Packaging')
    await page.goForward()
    expect(await input(page, 'Packaging').isChecked()).to.be.true

    await button(page, 'Next').click()
    await shown(page, 'orders@fjord.example').waitFor()
    await button(page, 'Add the supplier').click()
    await shown(page, 'Fjord Packaging was added.').waitFor()
  })

  it('refuses a submit that skipped steps, and links back to them', async () => {
    const page = await openDemo('/wizard/review')
    await button(page, 'Add the supplier').click()
    await link(page, 'Choose at least one kind of goods').click()
    await input(page, 'Coffee').waitFor()
    expect(await errorsOn(page)).to.eql(['Choose at least one kind of goods'])
  })
})
