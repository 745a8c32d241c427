import { expect } from 'chai'
import { describeInBrowser, hydrate, openFixture } from '../support/browser.js'

for (const react of [19, 18]) {
  describeInBrowser(`a date that is partly filled in, on React ${react}`, () => {
    let page

    const open = async (options?) =>
      (page = await openFixture('dates.tsx', { react, locale: 'en-US', ...options }))

    async function saved() {
      await page.getByText('Save').click()
      return (await page.waitForFunction('window.sent?.[0]')).jsonValue()
    }

    async function expectRefusal() {
      await page.getByText('Save').click()
      await page.locator('[name=day]:focus').waitFor()
      expect(await page.getByRole('alert').textContent()).to.contain('complete')
      expect(await page.evaluate('window.sent')).to.equal(undefined)
    }

    for (const early of [false, true]) {
      it(`is refused, and keeps its other parts, after a Backspace ${early ? 'before' : 'after'} hydration`, async () => {
        await open({ ssr: true, hydrate: !early })
        await page.getByLabel('Day').press('Backspace')
        if (early) await hydrate(page)
        await expectRefusal()
        await page.keyboard.type('03')
        expect((await saved()).day).to.equal('2024-03-29')
      })
    }

    it('is refused, and keeps its digits, if they were typed into an empty one before hydration', async () => {
      await open({ ssr: true, hydrate: false, props: { day: null } })
      await page.getByLabel('Day').pressSequentially('0310')
      await page.getByLabel('time').focus()
      await hydrate(page)
      await expectRefusal()
      for (const key of ['ArrowRight', 'ArrowRight', ...'2024']) await page.keyboard.press(key)
      expect((await saved()).day).to.equal('2024-03-10')
    })

    it("keeps its other parts in an app's own date and time inputs", async () => {
      await open()
      for (const name of ['time', 'start']) {
        await page.getByLabel(name).press('Backspace')
        await page.keyboard.type('03')
      }
      expect(await saved()).to.include({ time: '03:45', start: '2024-03-29' })
    })
  })
}
