import { expect } from 'chai'
import { describeInBrowser, openDemo } from '../../support/browser.js'
import { expectFocus, shown } from './locators.js'

describeInBrowser('the demo’s table', () => {
  it('renders one row of 1,000 for an edit, finds an error at submit, and saves', async () => {
    const page = await openDemo('/table')
    const price = page.locator('[aria-label="Price of SKU-0900"]')
    const save = page.locator('.actions .primary')
    await price.fill('0')
    const renders = await page.locator('tbody .renders').allTextContents()
    expect(renders).to.have.length(1000)
    expect(renders.flatMap((count, row) => (count ? [row] : []))).to.eql([899])

    await save.click()
    await expectFocus(price)
    await price.fill('12.5')
    await shown(page, '1 cell changed').waitFor()
    await save.click()
    await shown(page, 'Saved 1 cell.').waitFor()
  })
})
