import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const names = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

export const howToGetChromium =
  'Install it (on Debian: apt-get install chromium), or set CHROMIUM to the path of any Chrome.'

/** The path in `CHROMIUM`, or else the first Chromium on `PATH`, or else nothing. */
export function findChromium() {
  const { CHROMIUM, PATH = '' } = process.env
  if (CHROMIUM) {
    if (existsSync(CHROMIUM)) return CHROMIUM
    throw new Error(`CHROMIUM is set to "${CHROMIUM}", but there is no such file.`)
  }
  return names
    .flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path))
}
