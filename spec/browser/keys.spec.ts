import { expect } from 'chai'
import { describeInBrowser, openFixture } from '../support/browser.js'

for (const react of [19, 18]) {
  describeInBrowser(`keys in the text inputs, on React ${react}`, () => {
    it('reach the form with no commit of React, on a page that the server rendered', async () => {
      const page = await openFixture('keys.tsx', { react, ssr: true, locale: 'en-US' })
      const keys = {
        Day: '03102024',
        Name: 'Ada',
        Code: 'ab',
        Notes: 'a\nb',
        Price: '1.50',
        Own: '2.05',
      }
      for (const [label, text] of Object.entries(keys)) {
        await page.getByLabel(label).focus()
        await page.evaluate('window.commits = 0')
        await page.keyboard.type(text)
        expect(await page.evaluate('window.commits'), label).to.equal(0)
      }
      expect(await page.getByLabel('Code').inputValue()).to.equal('AB')
      expect(await page.getByLabel('Price').inputValue()).to.equal('1.5')
      await page.getByText('Save').click()
      expect(await (await page.waitForFunction('window.sent?.[0]')).jsonValue()).to.deep.equal({
        name: 'Ada',
        code: 'AB',
        notes: 'a\nb',
        price: 1.5,
        own: '2.05',
        day: '2024-03-10',
      })
    })

    it('write neither name nor type, which would have the browser index the whole form anew', async () => {
      const page = await openFixture('keys.tsx', { react, ssr: true, locale: 'en-US' })
      await page.getByLabel('Code').focus()
      await page.getByLabel('Code').evaluate((input) => {
        const written = (window.written = [])
        new MutationObserver((records) =>
          written.push(...records.map((it) => it.attributeName)),
        ).observe(input, { attributes: true })
      })
      await page.keyboard.type('ab')
      const written = new Set(await page.evaluate('window.written'))
      expect([...written]).to.deep.equal(['value'])
      expect(await page.evaluate('new FormData(document.forms[0]).get("code")')).to.equal('AB')
    })
  })
}
