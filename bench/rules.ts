// Run with `node bench/run.js rules`. Ten times the text should take ten times as long, not a hundred.
import { everyRule } from '../spec/rules/support/catalogue.js'
import { hostile } from '../spec/rules/support/hostile.js'
import { run } from '../spec/rules/support/run.js'

// V8 gives a string over 128 kB pages of its own, which costs more for each byte. That step can
// inflate the ratio to 100 kB, so the verdict goes by the ratio to 200 kB.
const SIZES = [100_000, 200_000, 1_000_000]
/** Between linear, which is 5, and quadratic, which is 25. */
const WORST_STEP = 11
/** Anything quicker at 1 MB is timer noise, and cannot be quadratic. */
const NOISE_MS = 2
const GIVE_UP_MS = 20_000

type Rule = (typeof everyRule)[keyof typeof everyRule]

const samples = Object.entries(hostile).map(([name, make]) => ({
  name,
  // Through JSON, so that no rule pays for flattening a string that was joined from pieces.
  inputs: SIZES.map(
    (size) => JSON.parse(JSON.stringify([make(size), `${make(size)}0`])) as string[],
  ),
}))

function time(rule: Rule, [text, other]: string[]) {
  const start = performance.now()
  for (const typing of [false, true]) run(rule, text, { typing, data: { other } })
  return performance.now() - start
}

/** A pause only ever adds time, so a bad result is measured again and the best times kept. */
function measure(rule: Rule, inputs: string[][]) {
  let best = SIZES.map(() => Infinity)
  for (let round = 1; ; round++) {
    best = inputs.map((input, i) => Math.min(best[i]!, time(rule, input)))
    const [small, middle, ms] = best as [number, number, number]
    if (ms < NOISE_MS) return { ms, ratio: 0, step: 0, linear: true }
    const [ratio, step] = [ms / small, ms / middle]
    const linear = step < WORST_STEP
    if ((linear && round >= 3) || round === 12 || ms > GIVE_UP_MS)
      return { ms, ratio, step, linear }
  }
}

const row = (...cells: string[]) =>
  console.log(cells.map((cell, i) => cell.padEnd([24, 15, 15, 32][i] ?? 0)).join(''))

row('rule', '1 MB / 100 kB', '1 MB / 200 kB', 'worst on', 'slowest at 1 MB')
for (const [name, rule] of Object.entries(everyRule)) {
  const results = samples.map(({ name, inputs }) => ({ text: name, ...measure(rule, inputs) }))
  const failed = results.find(({ linear }) => !linear)
  const { ratio, step, text } = failed ?? results.reduce((a, b) => (b.ratio > a.ratio ? b : a))
  const slowest = `${Math.max(...results.map(({ ms }) => ms)).toFixed(1)} ms`
  const ratios = ratio ? [ratio.toFixed(1), step.toFixed(1), text] : ['-', '-', '']
  row(name, ...ratios, failed ? `${slowest}  NOT LINEAR` : slowest)
  if (failed) process.exitCode = 1
}
