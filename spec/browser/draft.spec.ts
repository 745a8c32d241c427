import { expect } from 'chai'
import { describeInBrowser, hydrate, openFixture } from '../support/browser.js'

const shown = (page) => page.locator('input').evaluateAll((all) => all.map(({ value }) => value))

describeInBrowser('a draft in localStorage', () => {
  it('survives a reload, without the password or what was retyped before hydration', async () => {
    const page = await openFixture('draft.tsx', { ssr: true })
    await page.getByLabel('Name').fill('Ada')
    await page.getByLabel('City').fill('Oslo')
    await page.getByLabel('PIN').fill('hunter2')
    await page.reload()
    expect(await page.evaluate('localStorage.k'))
      .to.include('Oslo')
      .and.not.include('hunter2')
    await page.getByLabel('City').fill('Rome')
    await hydrate(page)
    await page.getByRole('status').waitFor()
    expect(await shown(page)).to.eql(['Ada', 'Rome', ''])

    await page.getByRole('button').click()
    await page.getByRole('status').waitFor({ state: 'detached' })
    await page.reload()
    expect(await page.evaluate('localStorage.length')).to.equal(0)
  })

  it('reports a full storage, and keeps the text', async () => {
    const page = await openFixture('draft.tsx')
    await page.evaluate(() => {
      for (let size = 2 ** 23, i = 0; size >= 1; i++) {
        try {
          localStorage.setItem(`${i}`, 'x'.repeat(size))
        } catch {
          size /= 2
        }
      }
    })
    await page.getByLabel('Name').fill('Ada')
    await page.evaluate(`document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))`)
    expect(await page.getByRole('alert').textContent()).to.match(/could not be saved.*quota/)
    expect(await shown(page)).to.eql(['Ada', '', ''])
  })
})
