// Runs every spec where it belongs, a mocha process for each pass, and adds up the results.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { findChromium, howToGetChromium } from '../spec/support/chromium.js'
import { placementOf } from '../spec/support/placement.js'
import { root } from './project.js'

const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js')
const hasChromium = Boolean(findChromium())
const scratch = mkdtempSync(join(tmpdir(), 'react-formular-results-'))
const specs = readdirSync(join(root, 'spec'), { recursive: true })
  .filter((path) => /\.spec\.tsx?$/.test(path))
  .map((path) => join('spec', path))
  .sort()

// The slowest come first, so that the others fill in around them.
const passes = [
  { name: 'Package', react: '19', placements: ['package'] },
  { name: 'Chromium', react: '19', placements: ['browser'] },
  { name: 'React 19', react: '19', placements: ['dom'] },
  { name: 'React 18', react: '18', placements: ['dom', 'enzyme'] },
  { name: 'Node', react: '19', placements: ['node'] },
]

const summarize = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`

async function run({ name, react, placements }) {
  const files = specs.filter((path) => placements.includes(placementOf(path)))
  if (files.length === 0) {
    console.log(`${name}: found no specs`)
    return { passed: 0, failed: 1, skipped: [] }
  }

  const started = Date.now()
  const report = join(scratch, `${name}.json`)
  const options = ['-R', './scripts/reporter.cjs', '-O', `output=${report}`, '--forbid-only']
  if (process.env.REQUIRE_CHROMIUM && name === 'Chromium') options.push('--forbid-pending')
  const child = spawn(process.execPath, [mocha, ...options, ...files], {
    cwd: root,
    env: { ...process.env, REACT: react },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const output = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => output.push(data))
  const [status, signal] = await once(child, 'close')
  process.stdout.write(Buffer.concat(output))

  const finished = existsSync(report)
  const result = finished ? JSON.parse(readFileSync(report)) : { passed: 0, failed: 0, skipped: [] }
  if (!finished || (status !== 0 && result.failed === 0)) {
    console.log(`${name}: crashed (${signal ?? `exit code ${status}`})`)
    result.failed += 1
  }
  console.log(`${name}: ${summarize(result)} (${Math.round((Date.now() - started) / 1000)} s)`)
  return result
}

const total = { passed: 0, failed: 0, skipped: [] }

async function work() {
  while (passes.length > 0) {
    const { passed, failed, skipped } = await run(passes.shift())
    total.passed += passed
    total.failed += failed
    total.skipped.push(...skipped)
  }
}

console.log(`Running ${specs.length} spec files…`)
await Promise.all(Array.from({ length: availableParallelism() }, work))
rmSync(scratch, { recursive: true })

if (total.skipped.length > 0) console.log(['\nSkipped:', ...total.skipped].join('\n  '))
if (!hasChromium) console.log(`\nFound no Chromium for the specs that need it. ${howToGetChromium}`)
console.log(`\n${summarize(total)}`)
process.exitCode = total.failed > 0 ? 1 : 0
