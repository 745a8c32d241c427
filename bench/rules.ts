// Run with `npx tsx bench/rules.ts`. Ten times the text should take ten times as long, not a hundred.
import { everyRule } from '../spec/rules/support/catalogue.js'
import { hostile } from '../spec/rules/support/hostile.js'
import { run } from '../spec/rules/support/run.js'

const SMALL = 100_000
const LARGE = 1_000_000
/** Between linear and quadratic, with room for the processor's caches. */
const WORST_RATIO = 35
/** Anything quicker at 1 MB is timer noise, and cannot be quadratic. */
const NOISE_MS = 2

type Rule = (typeof everyRule)[keyof typeof everyRule]

function time(rule: Rule, text: string) {
  const start = performance.now()
  for (const typing of [false, true]) run(rule, text, { typing, data: { other: `${text}0` } })
  return performance.now() - start
}

/** A pause only ever adds time, so a bad ratio is measured again and the best times kept. */
function measure(rule: Rule, small: string, large: string) {
  let [smallMs, largeMs] = [Infinity, Infinity]
  for (let round = 0; round < 5; round++) {
    smallMs = Math.min(smallMs, time(rule, small), time(rule, small))
    largeMs = Math.min(largeMs, time(rule, large))
    if (largeMs < NOISE_MS || largeMs / smallMs < 15 || largeMs > 20_000) break
  }
  return { ms: largeMs, ratio: largeMs < NOISE_MS ? 0 : largeMs / smallMs }
}

const texts = Object.entries(hostile).map(
  ([name, make]) => [name, make(SMALL), make(LARGE)] as const,
)

console.log(`${'rule'.padEnd(24)}${'1 MB / 100 kB'.padEnd(15)}${'on'.padEnd(32)}slowest at 1 MB`)
for (const [name, rule] of Object.entries(everyRule)) {
  const results = texts.map(([text, small, large]) => ({ text, ...measure(rule, small, large) }))
  const worst = results.reduce((a, b) => (b.ratio > a.ratio ? b : a))
  const slowest = Math.max(...results.map(({ ms }) => ms))
  const [ratio, text] = worst.ratio ? [worst.ratio.toFixed(1), worst.text] : ['-', '']
  const failed = worst.ratio > WORST_RATIO
  if (failed) process.exitCode = 1
  console.log(
    `${name.padEnd(24)}${ratio.padEnd(15)}${text.padEnd(32)}${slowest.toFixed(1)} ms${failed ? '  NOT LINEAR' : ''}`,
  )
}
