import { expect } from 'chai'
import { describeInBrowser, openFixture } from '../support/browser.js'

const sent = async (page, count = 1) =>
  (await page.waitForFunction(`window.sent?.length >= ${count} && window.sent`)).jsonValue()

/** As a person clicks: the pointer stays where it went down, whatever moves beneath it. */
async function press(page, text) {
  const { x, y, width, height } = await page.getByText(text).boundingBox()
  await page.mouse.click(x + width / 2, y + height / 2, { delay: 50 })
}

for (const react of [19, 18]) {
  describeInBrowser(`a form, on React ${react}`, () => {
    for (const props of [{}, { showErrors: 'blur' }, { wait: 60_000 }]) {
      it(`submits on one click after the last error is fixed, with ${JSON.stringify(props)}`, async () => {
        const page = await openFixture('form.tsx', { react, props })
        await press(page, 'Save')
        await page.getByRole('alert').waitFor()
        await page.keyboard.type('Ada')
        await press(page, 'Save')
        expect((await sent(page)).map(({ name }) => name)).to.eql(['Ada'])
      })
    }

    it('resets every kind of control on one click, though leaving a field brings an error', async () => {
      const page = await openFixture('form.tsx', { react })
      await page.getByLabel('note').fill('Hello')
      await page.getByLabel('news').check()
      await page.getByLabel('large').check()
      await page.getByLabel('color').selectOption('blue')
      await page.getByLabel('name').focus()
      await press(page, 'Reset')
      const shown = await page.evaluate('Object.fromEntries(new FormData(document.forms[0]))')
      expect(shown).to.eql({ name: '', note: '', size: 'small', color: 'red' })
      expect(await page.getByRole('alert').count()).to.equal(0)
    })

    for (const portal of [false, true]) {
      it(`keeps the submits of an inner form ${portal ? 'in a portal' : 'inline'} to that form`, async () => {
        const page = await openFixture('form.tsx', {
          react,
          component: 'Nested',
          props: { portal },
        })
        await page.getByLabel('inner').pressSequentially('x')
        await page.keyboard.press('Enter')
        await sent(page)
        await page.getByText('Add').click()
        await sent(page, 2)
        expect(await page.getByRole('alert').count()).to.equal(0)
        await page.getByLabel('contains').pressSequentially('y')
        await page.keyboard.press('Enter')
        expect(await sent(page, 3)).to.eql([{ inner: 'x' }, { inner: 'x' }, { contains: 'y' }])
      })
    }
  })
}
