import { createRequire } from 'node:module'
import { findExecutable } from './executable.js'

/** Whether the browser specs are to run in Firefox, in place of Chromium. */
export const inFirefox = process.env.SPEC_BROWSER === 'firefox'

export const howToGetFirefox =
  'Install it (on Debian: apt-get install firefox-esr), or set FIREFOX to its path.'

export const findFirefox = () =>
  findExecutable('FIREFOX', ['firefox-esr', 'firefox', 'firefox.exe'])

/**
 * Drives the system's own Firefox over WebDriver BiDi. The driver is an older Playwright, which
 * `npm run test:stacks` installs: newer ones send a command that Firefox ESR lacks.
 */
export function launchFirefox() {
  const executablePath = findFirefox()
  if (!executablePath) throw new Error(`Found no Firefox. ${howToGetFirefox}`)
  const { firefox } = createRequire(new URL('../../stacks/', import.meta.url))('firefox-driver')
  return firefox.launch({ channel: 'moz-firefox', executablePath })
}
