import { expect } from 'chai'
import { describeInBrowser, hydrate, openFixture } from '../support/browser.js'

const sent = async (page) => (await page.waitForFunction('window.sent')).jsonValue()

for (const react of [19, 18]) {
  describeInBrowser(`input that React did not hear, on React ${react}`, () => {
    it('goes through the stages once and is submitted, if it came before hydration', async () => {
      const page = await openFixture('hydration.tsx', { react, ssr: true, hydrate: false })
      await page.getByLabel('note').fill('Hello')
      await page.getByLabel('news').check()
      await page.getByLabel('large').check()
      await page.getByLabel('color').selectOption('blue')
      await page.getByLabel('name').pressSequentially('aa')
      await page.keyboard.press('ArrowLeft')
      await hydrate(page)
      expect(await page.evaluate('window.seen')).to.eql(['name', 'note', 'news', 'size', 'color'])
      await page.keyboard.type('d')
      await page.getByText('Save').click()
      expect(await sent(page)).to.eql([
        { name: 'ADA', note: 'Hello', news: true, size: 'large', color: 'blue' },
      ])
      for (const label of ['news', 'large'])
        expect(await page.getByLabel(label).isChecked()).to.equal(true)
    })

    for (const visited of [false, true]) {
      it(`is submitted if a script set it, in a field that is ${visited ? 'then' : 'never'} visited`, async () => {
        const page = await openFixture('hydration.tsx', { react })
        await page.getByLabel('name').evaluate((input) => (input.value = 'ada'))
        if (visited) await page.getByLabel('name').focus()
        await page.getByText('Save').click()
        expect((await sent(page))[0].name).to.equal('ADA')
        expect(await page.getByLabel('name').inputValue()).to.equal('ADA')
      })
    }

    it('is not imagined where the browser has tidied a value', async () => {
      const allow = [/does not conform to the required format/]
      const page = await openFixture('hydration.tsx', {
        react,
        component: 'Tidied',
        ssr: true,
        allow,
      })
      for (const control of await page.locator('[data-field]').all()) await control.focus()
      await page.getByLabel('count').pressSequentially('5')
      await page.getByText('Save').click()
      await sent(page)
      expect(await page.evaluate('window.seen')).to.eql(['count'])
    })
  })
}
