import { expect } from 'chai'
import { describeInBrowser, openDemo } from '../../support/browser.js'
import { changesIn, errorsOn, expectValue, input, printed } from './locators.js'

describeInBrowser('the demo’s pipeline', () => {
  let page
  beforeEach(async () => (page = await openDemo('/')))
  const committed = () => printed(page, 'Committed data')
  const expectNewest = (change) => changesIn(page).first().filter({ hasText: change }).waitFor()

  it('transforms what is typed, and commits it', async () => {
    await input(page, 'Code').pressSequentially('spring')
    await expectValue(input(page, 'Code'), 'SPRING')
    expect((await committed()).code).to.equal('SPRING')
    await expectNewest(/^committed code/)
    const inspector = await page.getByRole('region', { name: 'Inspector' }).textContent()
    expect(inspector).to.match(/upper case.*"SPRINg".*"SPRING"/)
  })

  it('fails half an address, keeps its text, and commits it once it is whole', async () => {
    await input(page, 'Contact').selectText()
    await page.keyboard.type('shop@')
    await expectValue(input(page, 'Contact'), 'shop@')
    expect((await errorsOn(page)).join()).to.match(/^Contact must be an email address/)
    expect((await committed()).contact).to.equal('sales@harbour.example')
    await expectNewest(/^failed contact "shop@"/)

    await page.keyboard.type('quay.example')
    expect(await errorsOn(page)).to.eql([])
    expect((await committed()).contact).to.equal('shop@quay.example')
  })

  it('blocks the keystroke that would pass the limit', async () => {
    await input(page, 'Discount (%)').selectText()
    await page.keyboard.type('50')
    await expectValue(input(page, 'Discount (%)'), '5')
    expect((await committed()).discount).to.equal(5)
    await expectNewest(/^blocked discount "50"/)
  })
})
