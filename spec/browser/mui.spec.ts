import { expect } from 'chai'
import { describeInBrowser, expectAccessible, openFixture } from '../support/browser.js'

async function send(page) {
  await page.getByRole('button', { name: 'Send' }).click()
  return JSON.parse(await page.locator('output:not(:empty)').textContent())
}

/** Clicks even a locked control. Hovering first waits until no closing menu covers it. */
async function click(control) {
  await control.hover()
  await control.click({ force: true })
}

async function editAll(page) {
  await page.getByRole('combobox', { name: 'City' }).fill('Ber', { force: true })
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await click(page.getByRole('checkbox'))
  await click(page.getByRole('switch'))
  await click(page.getByLabel('4', { exact: true }))
  await page.getByRole('slider').press('ArrowRight')
}

describeInBrowser('Material UI fields', () => {
  it('show their errors, focus the first, and submit once filled in', async () => {
    const page = await openFixture('mui.tsx', { props: { empty: true } })
    await page.getByRole('button', { name: 'Send' }).click()
    await page.getByRole('alert').nth(6).waitFor()
    expect(await page.locator(':focus').getAttribute('role')).to.equal('combobox')
    await expectAccessible(page)

    await page.keyboard.press('Enter')
    await page.getByRole('option', { name: 'L' }).click()
    await page.getByRole('textbox', { name: 'Code' }).fill('x')
    await editAll(page)
    const data = {
      size: 'L',
      code: 'X',
      city: 'Bergen',
      terms: true,
      news: true,
      seats: 4,
      volume: 1,
    }
    expect(await send(page)).to.eql(data)
  })

  it('keep the caret under a stage that rewrites the text', async () => {
    const page = await openFixture('mui.tsx')
    const code = page.getByRole('textbox', { name: 'Code' })
    await code.focus()
    await code.evaluate((input: HTMLInputElement) => input.setSelectionRange(2, 2))
    await page.keyboard.type('xy')
    expect(await code.inputValue()).to.equal('ABXYCD')
  })

  it('stay as they are when locked, and are still posted', async () => {
    const page = await openFixture('mui.tsx', { props: { locked: true } })
    const posted = () => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])))
    const before = await posted()
    const values = Object.entries(before).filter(([name]) => !name.startsWith('$formular:'))
    expect(Object.fromEntries(values)).to.eql({
      size: 'M',
      code: 'ABCD',
      city: 'Oslo',
      terms: 'true',
      news: 'true',
      seats: '2',
      volume: '40',
    })
    await editAll(page)
    expect(await posted()).to.eql(before)
    await expectAccessible(page)
  })
})
