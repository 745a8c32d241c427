// Run with `node bench/run.js server`. Ten times the fields should take ten times as long, not a hundred.
import { pathToFileURL } from 'node:url'
import { guard, validate } from '../lib/core/index.js'
import { number, required } from '../lib/rules/index.js'
import { processSubmission } from '../lib/server/index.js'

const SIZES = [5_000, 50_000] as const
/** Between linear, which is 10, and quadratic, which is 100. */
const WORST_RATIO = 30
const ROUNDS = 2

/** In milliseconds. Unlike the clock, it does not count what else the machine is doing. */
function cpuTime() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

const range = (count: number) => Array.from({ length: count }, (_, i) => i)

function flat(size: number, text: (i: number) => string) {
  return {
    current: Object.fromEntries(range(size).map((i) => [`f${i}`, i])),
    body: new URLSearchParams(range(size).map((i) => [`f${i}`, text(i)])),
    use: [
      validate({ rules: { '*': [required(), number({ min: 0 })] } }),
      guard({ deny: ['role'] }),
    ],
  }
}

type Row = Record<string, string | number>

function table(size: number, edit: (rows: Row[]) => Row[], { key = 'id', json = false } = {}) {
  const rows = range(size / 5).map((i) => ({ [key]: i, name: `n${i}`, qty: 1, price: i, note: '' }))
  const posted = edit(rows)
  const pairs = posted.flatMap((row, i) =>
    Object.entries(row).map(([name, value]) => [`rows.${i}.${name}`, `${value}`]),
  )
  const rules = { 'rows.*.name': required(), 'rows.*.qty': number({ min: 1 }) }
  return {
    current: { rows },
    body: json ? { rows: posted } : new URLSearchParams(pairs),
    use: [validate({ rules }), guard({ deny: ['rows.*.price'] })],
  }
}

const withQty = (qty: number) => (rows: Row[]) => rows.map((row) => ({ ...row, qty }))
const reversed = (rows: Row[]) => rows.toReversed()
const both = (rows: Row[]) => reversed(withQty(2)(rows))

/** Each case, and whether it must be accepted. */
const CASES = [
  ['flat, all edited', true, (n) => flat(n, (i) => `${i + 1}`)],
  ['flat, all invalid', false, (n) => flat(n, () => '-1')],
  ['flat, all unreadable', false, (n) => flat(n, () => 'x')],
  ['rows, edited', true, (n) => table(n, withQty(2))],
  ['rows, edited and reversed', true, (n) => table(n, both)],
  ['rows, the same as JSON', true, (n) => table(n, both, { json: true })],
  ['rows, reversed with no key', true, (n) => table(n, reversed, { key: 'code' })],
  ['rows, invalid and reversed', false, (n) => table(n, (rows) => reversed(withQty(0)(rows)))],
  [
    'rows, all new',
    true,
    (n) => ({ ...table(n, withQty(2)), current: {}, use: table(5, reversed).use.slice(0, 1) }),
  ],
  [
    'rows, all blocked',
    false,
    (n) => table(n, (rows) => rows.map((row) => ({ ...row, price: -1 }))),
  ],
] satisfies [string, boolean, (size: number) => unknown][]

export interface ServerMeasure {
  readonly name: string
  /** Milliseconds of CPU time at 5,000 and at 50,000 fields. */
  readonly ms: readonly [number, number]
  readonly ratio: number
  readonly linear: boolean
}

/** Times `processSubmission`, with a validator and a guard, at both sizes. Keeps the best of each. */
export async function measureServer(onMeasure?: (measure: ServerMeasure) => void) {
  const measures: ServerMeasure[] = []
  for (const [name, accepted, make] of CASES) {
    const ms: [number, number] = [Infinity, Infinity]
    for (const [i, size] of SIZES.entries()) {
      const { body, ...options } = make(size)
      for (let round = 0; round < ROUNDS; round++) {
        const start = cpuTime()
        const { ok, errors } = await processSubmission<object>(body, options)
        ms[i] = Math.min(ms[i]!, cpuTime() - start)
        if (ok !== accepted || errors[''])
          throw new Error(`"${name}" gave ok: ${ok}. ${errors[''] ?? ''}`)
      }
    }
    const measure = { name, ms, ratio: ms[1] / ms[0], linear: ms[1] / ms[0] < WORST_RATIO }
    measures.push(measure)
    onMeasure?.(measure)
  }
  return measures
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const row = (name: string, ...cells: string[]) =>
    console.log(name.padEnd(30) + cells.map((cell) => cell.padStart(12)).join(''))
  row('fields', '5,000', '50,000', 'ratio')
  await measureServer(({ name, ms, ratio, linear }) => {
    row(
      name,
      ...ms.map((time) => `${time.toFixed(0)} ms`),
      ratio.toFixed(1),
      linear ? '' : 'NOT LINEAR',
    )
    if (!linear) process.exitCode = 1
  })
}
