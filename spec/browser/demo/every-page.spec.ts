import { readFile } from 'node:fs/promises'
import { expect } from 'chai'
import { describeInBrowser, expectAccessible, openDemo } from '../../support/browser.js'
import { link } from './locators.js'

/** Each page, and a required field to empty, so that an error and the inspector are on show. */
const pages = {
  '/': 'contact',
  '/invoices': 'customer',
  '/order': 'lines.0.quantity',
  '/sign-up': 'password',
  '/permissions?role=editor': 'company',
  '/wizard/company': 'company.name',
  '/wizard/supply': undefined,
  '/wizard/review': undefined,
  '/table': 'items.0.price',
  '/material-ui': 'name',
  '/redux': 'name',
}

describeInBrowser('every page of the demo', () => {
  for (const [path, field] of Object.entries(pages)) {
    it(`${path} passes axe-core, and fits a phone`, async () => {
      const page = await openDemo(path, { viewport: { width: 1440, height: 900 } })
      await page.locator('.source .line').first().waitFor()
      if (field) {
        const input = page.locator(`input[name="${field}"]`)
        await input.fill('1')
        await input.fill('')
        await input.blur()
      } else await page.locator('.actions .primary').click()
      await page.locator('.example [role=alert]').first().waitFor()
      await expectAccessible(page)

      await page.setViewportSize({ width: 320, height: 640 })
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(320)
      await expectAccessible(page)
    })
  }

  it('shows the very files that it runs', async () => {
    const page = await openDemo('/order')
    await page.getByRole('button', { name: 'address.tsx' }).click()
    const source = page.getByRole('group', { name: 'demo/pages/order/address.tsx' })
    await source.filter({ hasText: 'export function Address' }).waitFor()
    const file = await readFile(
      new URL('../../../demo/pages/order/address.tsx', import.meta.url),
      'utf8',
    )
    expect(await source.locator('.line').allTextContents()).to.eql(file.trimEnd().split(/\r?\n/))
  })

  it('loads a page’s code only when it is opened', async () => {
    const page = await openDemo('/')
    const hasLoadedMui = () =>
      page.evaluate(() =>
        performance.getEntriesByType('resource').some(({ name }) => /mui/.test(name)),
      )
    await page.locator('.source .line').first().waitFor()
    expect(await hasLoadedMui()).to.be.false
    await link(page, 'Material UI').click()
    await page.getByLabel('Campaign name').waitFor()
    expect(await hasLoadedMui()).to.be.true
    expect(await page.title()).to.equal('Material UI · react-formular')
  })
})
