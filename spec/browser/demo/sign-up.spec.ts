import { expect } from 'chai'
import { describeInBrowser, openDemo } from '../../support/browser.js'
import { button, changesIn, errorsOn, expectValue, input, shown } from './locators.js'

describeInBrowser('the demo’s sign-up', () => {
  let page
  beforeEach(async () => (page = await openDemo('/sign-up')))

  it('says that it is checking a name, and then that it is taken', async () => {
    await input(page, 'User name').waitFor()
    await page.clock.install({ time: 0 })
    await page.clock.pauseAt(60_000)
    await input(page, 'User name').pressSequentially('admin')
    await shown(page, 'Checking…').waitFor()
    expect(await errorsOn(page)).to.eql([])
    await page.clock.resume()
    await shown(page, 'That name is taken').waitFor()

    await page.keyboard.type('s')
    await changesIn(page)
      .filter({ hasText: /^committed name "admins"/ })
      .waitFor()
    expect(await errorsOn(page)).to.eql([])
  })

  it('checks the confirmation again when the password changes', async () => {
    await input(page, 'Password').fill('roast-level')
    await input(page, 'Password confirmation').fill('roast-level2')
    expect(await errorsOn(page)).to.eql(['Password confirmation must match Password'])
    await input(page, 'Password').fill('roast-level2')
    expect(await errorsOn(page)).to.eql([])
  })

  it('keeps the password out of the inspector', async () => {
    await input(page, 'Password').fill('roast-level')
    await changesIn(page).filter({ hasText: 'password' }).waitFor()
    expect(await page.getByRole('region', { name: 'Inspector' }).textContent()).not.to.include(
      'roast',
    )
  })

  it('warns of a weak password, and submits all the same', async () => {
    await input(page, 'User name').fill('harbour')
    await input(page, 'Work email').fill('office@harbour.example')
    await input(page, 'Password').fill('roastlevel')
    await shown(page, 'A symbol would make it stronger').waitFor()
    await input(page, 'Password confirmation').fill('roastlevel')
    await input(page, 'Support PIN').fill('204570')
    await input(page, 'I accept the terms').check()
    await button(page, 'Sign up').click()
    await shown(page, 'Account created: harbour').waitFor()
  })

  it('lets only six digits into the PIN', async () => {
    await input(page, 'Support PIN').pressSequentially('1a2-3 45678')
    await expectValue(input(page, 'Support PIN'), '123456')
  })

  it('switches labels, errors and warnings to German and back', async () => {
    await input(page, 'Password').fill('roastlevel')
    await input(page, 'User name').fill('root')
    await button(page, 'Sign up').click()
    await shown(page, 'Work email is required').waitFor()
    const english = await errorsOn(page)

    await button(page, 'Deutsch').click()
    await expectValue(input(page, 'Benutzername'), 'root')
    await shown(page, 'Mit einem Sonderzeichen wäre es stärker').waitFor()
    expect(await errorsOn(page)).to.eql([
      'Dieser Name ist vergeben',
      'E-Mail-Adresse ist erforderlich',
      'Passwortbestätigung muss mit Passwort übereinstimmen',
      'Support-PIN ist erforderlich',
      'Bitte akzeptieren Sie die Bedingungen',
    ])

    await button(page, 'English').click()
    expect(await errorsOn(page)).to.eql(english)
  })
})
