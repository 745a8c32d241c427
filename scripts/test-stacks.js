// Tries the packed package in other people's set-ups. Arguments choose among them, as in `next jest`.
import { execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findChromium, howToGetChromium } from '../spec/support/chromium.js'
import { findFirefox, howToGetFirefox } from '../spec/support/firefox.js'
import { runPasses, summarize } from './passes.js'
import { manifest, root } from './project.js'

const stacks = join(root, 'stacks')
const inFirefox = ['typing', 'inputs', 'dates', 'hydration', 'form', 'action', 'server']

const known = [
  {
    name: 'firefox',
    files: inFirefox.map((name) => `spec/browser/${name}.spec.ts`),
    env: { SPEC_BROWSER: 'firefox' },
  },
  ...readdirSync(stacks)
    .filter((file) => file.endsWith('.spec.ts'))
    .map((file) => ({ name: file.replace('.spec.ts', ''), files: [join('stacks', file)] })),
]

function refuse(message) {
  console.error(message)
  process.exit(1)
}

const names = known.map(({ name }) => name)
const chosen = process.argv.length > 2 ? process.argv.slice(2) : names
const unknown = chosen.find((name) => !names.includes(name))
if (unknown) refuse(`There is no set-up named "${unknown}". Choose from ${names.join(', ')}.`)
if (!findChromium()) refuse(`Found no Chromium. ${howToGetChromium}`)
if (chosen.includes('firefox') && !findFirefox()) refuse(`Found no Firefox. ${howToGetFirefox}`)

const scratch = mkdtempSync(join(tmpdir(), 'react-formular-tarball-'))
process.once('exit', () => rmSync(scratch, { recursive: true }))
const npm = (command, cwd) => execSync(`npm ${command} --loglevel=error`, { cwd, stdio: 'inherit' })
npm('ci --include=dev --prefer-offline --no-audit --no-fund', stacks)
npm(`pack --pack-destination "${scratch}"`, root)
process.env.SPEC_TARBALL = join(scratch, `${manifest.name}-${manifest.version}.tgz`)

const passes = known.filter(({ name }) => chosen.includes(name))
const total = await runPasses(passes.map((pass) => ({ ...pass, forbidSkips: true })))
console.log(`\n${summarize(total)}`)
process.exitCode = total.failed > 0 ? 1 : 0
