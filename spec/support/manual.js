import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { root } from '../../scripts/project.js'
import { openFixture } from './browser.js'

const folders = []

after(() => folders.forEach((folder) => rmSync(folder, { recursive: true })))

/** The text before a page's first `##` heading, and then each section, starting with its heading. */
export function sectionsOf(page) {
  return readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n').split(/^## /m)
}

/** Writes code by file name to a new folder, from which the library and its peers resolve. */
export function writeProject(files) {
  mkdirSync(join(root, '.cache'), { recursive: true })
  const folder = mkdtempSync(join(root, '.cache/manual-'))
  folders.push(folder)
  for (const [file, code] of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), code)
  }
  return folder
}

/** Opens the default export of `entry`, with the actions and checks that a reader has at hand. */
export async function openExample(files, entry, options) {
  const page = await openFixture(pathToFileURL(join(writeProject(files), entry)), options)
  const logs = []
  const dialogs = []
  page.on('console', (message) => {
    if (message.type() === 'log') logs.push(message.args()[0].jsonValue())
  })
  page.on('dialog', (dialog) => {
    dialogs.push(dialog.message() || dialog.type())
    void dialog.accept()
  })

  const input = (label) =>
    typeof label === 'string' ? page.getByLabel(label, { exact: true }) : label
  const button = (name) => page.getByRole('button', { name, exact: true })
  return {
    page,
    input,
    button,
    press: (name) => button(name).click(),
    async type(label, text) {
      await input(label).press('End')
      await input(label).pressSequentially(text)
    },
    async typeOver(label, text) {
      await input(label).selectText()
      await input(label).pressSequentially(text)
    },
    expectText: (text) => page.getByText(text, { exact: true }).waitFor(),
    expectValue: (label, value) => eventually(() => input(label).inputValue(), value),
    expectFocus: (label) =>
      eventually(() => input(label).evaluate((it) => it === document.activeElement), true),
    expectErrors: (...texts) => eventually(() => page.getByRole('alert').allTextContents(), texts),
    expectLogs: (...values) => eventually(() => Promise.all(logs), values),
    expectDialogs: (...texts) => eventually(() => dialogs, texts),
  }
}

/** Reads until the result equals `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 10_000
  for (;;) {
    try {
      return void expect(await read()).to.eql(expected)
    } catch (error) {
      if (Date.now() > deadline) throw error
      await new Promise((resolve) => setTimeout(resolve, 25))
    }
  }
}
