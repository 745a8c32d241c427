import { expect } from 'chai'
import { describeInBrowser, openFixture } from '../support/browser.js'

describeInBrowser('Fast Refresh', () => {
  it('keeps what was typed when the file that makes the form is edited', async () => {
    const page = await openFixture('refresh.tsx')
    // React looks for the hook as it loads, which is before the fixture can install it.
    await page.addInitScript(`{
      const renderers = new Map()
      const inject = (renderer) => renderers.set(renderers.size + 1, renderer).size
      window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { renderers, inject, supportsFiber: true, onCommitFiberRoot() {} }
    }`)
    await page.reload()
    await page.evaluate('window.startFixture()')
    await page.getByLabel('Name').pressSequentially('Ada')
    await page.evaluate('window.editFile("After")')
    await page.getByRole('heading', { name: 'After' }).waitFor()
    expect(await page.getByLabel('Name').inputValue()).to.equal('Ada')
  })
})
