import { expect } from 'chai'

export const input = (within, label) => within.getByLabel(label, { exact: true })
export const button = (page, name) => page.getByRole('button', { name, exact: true })
export const link = (page, name) => page.getByRole('link', { name, exact: true })

/** Text of the example itself. The inspector and the source beside it repeat much of it. */
export const shown = (page, text) =>
  page.locator('.example').getByText(text, { exact: true }).first()

export const errorsOn = (page) => page.locator('.example').getByRole('alert').allTextContents()

/** The JSON that the page prints under a heading. */
export const printed = async (page, name) =>
  JSON.parse(await page.getByRole('region', { name }).locator('pre').textContent())

/** The inspector's list of changes, newest first. */
export const changesIn = (page) =>
  page.getByRole('list', { name: 'Changes, newest first' }).getByRole('listitem')

export async function expectFocus(locator) {
  await locator.and(locator.page().locator(':focus')).waitFor()
}

export async function expectValue(locator, value) {
  expect(await locator.inputValue()).to.equal(value)
}
