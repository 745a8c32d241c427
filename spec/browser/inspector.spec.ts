import { expect } from 'chai'
import { describeInBrowser, expectAccessible, openFixture } from '../support/browser.js'

const edits = [
  ['PIN', 'hunter2', 'committed'],
  ['Role', 'admin', 'blocked'],
  ['Email', `<img src=x>${'W'.repeat(200)}`, 'failed'],
]

describeInBrowser('the inspector', () => {
  for (const [theme, width, react] of [
    ['light', 320, 19],
    ['dark', 1000, 18],
  ] as const) {
    it(`hydrates, fits ${width} px and is accessible in ${theme}`, async () => {
      const viewport = { width, height: 900 }
      const page = await openFixture('inspector.tsx', {
        props: { theme },
        viewport,
        react,
        ssr: true,
      })
      const panel = page.getByRole('region', { name: 'Inspector' })
      await expectAccessible(page)
      for (const [label, text, outcome] of edits) {
        await page.getByLabel(label).fill(text)
        await panel.getByRole('button', { name: outcome }).waitFor()
        expect(await panel.innerHTML()).not.to.include('hunter2')
        await expectAccessible(page)
      }
      expect(await panel.innerText()).to.include('<img src=x>')
      const overflows = (element: Element) => element.scrollWidth > element.clientWidth
      expect(await panel.evaluate(overflows)).to.equal(false)
      expect(await page.locator('html').evaluate(overflows)).to.equal(false)

      await panel.getByRole('button', { name: 'blocked' }).press('Enter')
      expect(await panel.getByRole('list', { name: 'Stages' }).innerText()).to.match(
        /at fault\s+role/,
      )
    })
  }
})
