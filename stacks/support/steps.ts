import { openPage } from '../../spec/support/browser.js'

/** Opens a page, and waits until React has taken over its forms, if it is going to. */
export async function openApp(url, options) {
  const page = await openPage(url, options)
  if (options.javaScriptEnabled === false) return page
  await page.waitForFunction(`[...document.forms].every((form) =>
    Object.keys(form).some((key) => key.startsWith('__reactProps')))`)
  await page.evaluate('new Promise((resolve) => requestIdleCallback(resolve))')
  return page
}

/** Replaces the text of an input, key by key. */
export async function retype(page, label, text) {
  await page.getByLabel(label).selectText()
  await page.keyboard.press('Backspace')
  await page.keyboard.type(text)
}

export const click = (page, name) => page.getByRole('button', { name, exact: true }).click()

export const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor()

export const alert = (page, text) => page.getByRole('alert').filter({ hasText: text }).waitFor()
