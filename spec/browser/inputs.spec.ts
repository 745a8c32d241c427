import { expect } from 'chai'
import { processSubmission } from 'react-formular/server'
import { describeInBrowser, expectAccessible, hydrate, openFixture } from '../support/browser.js'
import { editAll, edited, label, save, shown } from './fixtures/every-input-steps.js'
import { initialData } from './fixtures/every-input.js'

const open = (options = {}) => openFixture('every-input.tsx', options)
const file = (name, text = 'x') => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
const errors = (page) => page.locator('span[role=alert]').allTextContents()

async function submitted(page) {
  await save(page)
  return JSON.parse(await page.locator('output').textContent())
}

describeInBrowser('a form with every input', () => {
  it('passes axe-core with no errors, with an error at each input, and locked', async () => {
    const page = await open({ props: { strict: true } })
    await expectAccessible(page)
    await save(page)
    await page.getByRole('link', { name: 'Check gift' }).click()
    expect(await page.locator(':focus').getAttribute('value')).to.equal('false')
    expect(await errors(page)).to.have.length(14)
    await expectAccessible(page)
    await expectAccessible(await open({ props: { locked: true } }))
  })

  for (const [timezoneId, react] of [
    ['America/Los_Angeles', 18],
    ['Pacific/Auckland', 19],
  ]) {
    it(`submits typed values, and the day that was chosen, in ${timezoneId} on React ${react}`, async () => {
      const page = await open({ timezoneId, react })
      await editAll(page)
      expect(await submitted(page)).to.deep.equal(edited)
    })

    it(`takes in what was entered before React ${react} hydrated`, async () => {
      const page = await open({ ssr: true, hydrate: false, react })
      await editAll(page)
      await label(page, 'Photo').setInputFiles(file('a.txt'))
      await hydrate(page)
      expect(await submitted(page)).to.deep.equal({ ...edited, photo: {} })
    })
  }

  it('returns data, text, files and errors on reset', async () => {
    const page = await open()
    const before = await shown(page)
    await editAll(page)
    await label(page, 'Photo').setInputFiles(file('empty.txt', ''))
    await label(page, 'Count').fill('7,45')
    await label(page, 'Date').press('Backspace')
    await label(page, 'Name').fill('')
    expect(await errors(page)).to.have.length(4)
    await page.getByRole('button', { name: 'Reset' }).click()
    expect(await shown(page)).to.deep.equal(before)
    expect(await errors(page)).to.be.empty
    expect(await submitted(page)).to.deep.equal(initialData)
  })

  it('still shows the data after a React 19 action has returned an error', async () => {
    const page = await open({ component: 'WithAction', react: 19 })
    let received
    await page.exposeFunction('answer', async (pairs) => {
      received = await processSubmission(new URLSearchParams(pairs), { current: initialData })
      return { errors: { name: 'Taken' }, values: received.values }
    })
    await editAll(page)
    const before = await shown(page)
    await save(page)
    await page.getByRole('link', { name: 'Taken' }).waitFor()
    expect(received.data).to.deep.equal(edited)
    expect(await shown(page)).to.deep.equal(before)
  })

  it('lets no locked control change, by mouse or keyboard', async () => {
    const page = await open({ props: { locked: true } })
    const before = await shown(page)
    for (const name of ['News', 'Terms', 'Monday', 'Wrapped'])
      await label(page, name).click({ force: true })
    for (const name of ['Name', 'Price', 'Date', 'Plain', 'Fit', 'Tags']) {
      for (const key of ['ArrowUp', 'ArrowDown', '1']) await label(page, name).press(key)
    }
    expect(await shown(page)).to.deep.equal(before)
    expect(await label(page, 'Photo').isDisabled()).to.be.true
  })

  it('holds a date that is partly typed, and keeps its digits', async () => {
    const page = await open({
      locale: 'en-US',
      props: { initialData: { ...initialData, day: null } },
    })
    const date = label(page, 'Date')
    await date.pressSequentially('0310')
    expect(await errors(page)).to.be.empty
    await save(page)
    await page.getByRole('link', { name: 'Date must be a complete, real date' }).click()
    for (const key of ['ArrowRight', 'ArrowRight', ...'2024']) await page.keyboard.press(key)
    expect((await submitted(page)).day).to.equal('2024-03-10')
  })

  it('keeps the other parts of a date while one is typed again, and clears a partial one on reset', async () => {
    const page = await open({ locale: 'en-US' })
    const date = label(page, 'Date')
    for (const key of ['Backspace', '0', '3']) await date.press(key)
    expect((await submitted(page)).day).to.equal('2024-03-29')

    const blank = await open({ props: { initialData: { ...initialData, day: null } } })
    await label(blank, 'Date').pressSequentially('03')
    await blank.getByRole('button', { name: 'Reset' }).click()
    expect(await label(blank, 'Date').evaluate((input) => input.validity.badInput)).to.be.false
  })
})
