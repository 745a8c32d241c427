import { findExecutable } from './executable.js'

const names = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

export const howToGetChromium =
  'Install it (on Debian: apt-get install chromium), or set CHROMIUM to the path of any Chrome.'

export const findChromium = () => findExecutable('CHROMIUM', names)
