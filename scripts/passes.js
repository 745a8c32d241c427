import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from './project.js'

const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js')

export const summarize = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`

async function run({ name, files, env, forbidSkips }, scratch) {
  if (files.length === 0) {
    console.log(`${name}: found no specs`)
    return { passed: 0, failed: 1, skipped: [] }
  }

  const started = Date.now()
  const report = join(scratch, `${name}.json`)
  const options = ['-R', './scripts/reporter.cjs', '-O', `output=${report}`, '--forbid-only']
  if (forbidSkips) options.push('--forbid-pending')
  const child = spawn(process.execPath, [mocha, ...options, ...files], {
    cwd: root,
    env: { ...process.env, ...env },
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

/**
 * Runs each pass in a mocha process of its own, one for each core at a time, and adds up the
 * results. Put the slowest first, so that the others fill in around them.
 */
export async function runPasses(passes) {
  const scratch = mkdtempSync(join(tmpdir(), 'react-formular-results-'))
  const waiting = [...passes]
  const total = { passed: 0, failed: 0, skipped: [] }

  async function work() {
    while (waiting.length > 0) {
      const { passed, failed, skipped } = await run(waiting.shift(), scratch)
      total.passed += passed
      total.failed += failed
      total.skipped.push(...skipped)
    }
  }

  await Promise.all(Array.from({ length: availableParallelism() }, work))
  rmSync(scratch, { recursive: true })
  if (total.skipped.length > 0) console.log(['\nSkipped:', ...total.skipped].join('\n  '))
  return total
}
