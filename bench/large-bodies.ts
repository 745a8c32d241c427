// Run with `node bench/run.js large-bodies`. Ten times the body should take ten times as long, not a hundred.
import { spawnSync } from 'node:child_process'
import { guard, validate, type Rules } from '../lib/core/index.js'
import { number, required } from '../lib/rules/index.js'
import { processSubmission, type SubmissionOptions } from '../lib/server/index.js'

/** In megabytes. A body that needs more ends its process, and so fails the benchmark. */
const HEAP = 512
/** Between linear, which is 10, and quadratic, which is 100. */
const WORST_RATIO = 30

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

/** Real forms of 50,000 fields, and whether each must be accepted. */
const FORMS = [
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

const nest = (depth: number, inner: unknown, wrap: (inner: unknown) => unknown): unknown =>
  depth ? nest(depth - 1, wrap(inner), wrap) : inner
const inKeys = (depth: number, inner: unknown) => nest(depth, inner, (a) => ({ a }))
const inLists = (depth: number, inner: unknown) => nest(depth, inner, (row) => [row])
const many = <Item>(count: number, make: (i: number) => Item) => range(count).map(make)
const keyed = (count: number, make: () => unknown) =>
  Object.fromEntries(many(count, (i) => [`k${i}`, make()]))

const passing = [validate({ rules: { '*': required() } }), guard({ deny: ['role'] })]
const blocking = [guard({ allow: ['name'] })]
const failing = (count: number) => [
  validate({ rules: { 'a.*': keyed(count, required) as Rules } }),
  guard({ deny: ['role'] }),
]
const json = (body: unknown, use = passing, current = {}) => ({ body, use, current })
const form = (pairs: string[][], use = passing) => json(new URLSearchParams(pairs), use)

type Outcome = 'accepted' | 'errors' | 'refused'
type Request = { body: unknown } & SubmissionOptions<object>
type Case = [name: string, outcome: Outcome, size: number, make: (size: number) => Request]

/** The costliest bodies that we could make. Those that are read grow until they nearly meet a limit. */
const AWKWARD: Case[] = [
  [
    '62 keys around many {}',
    'accepted',
    9_000,
    (n) =>
      json(
        inKeys(
          62,
          many(n, () => ({})),
        ),
      ),
  ],
  [
    'the same, past the limit',
    'refused',
    99_000,
    (n) =>
      json(
        inKeys(
          62,
          many(n, () => ({})),
        ),
      ),
  ],
  [
    'a long key, all blocked',
    'errors',
    4_000,
    (n) => json({ ['k'.repeat(990)]: range(n) }, blocking),
  ],
  ['lists 60 deep', 'accepted', 300, (n) => json({ a: many(n, () => inLists(60, 1)) })],
  [
    'empty rows, all invalid',
    'errors',
    49_000,
    (n) => json({ a: many(n, () => ({})) }, failing(1)),
  ],
  [
    'rows 3 deep, all invalid',
    'errors',
    20_000,
    (n) => json({ a: many(n, () => inKeys(3, {})) }, failing(1)),
  ],
  [
    'empty rows under 20 rules',
    'refused',
    50_000,
    (n) => json({ a: many(n, () => ({})) }, failing(20)),
  ],
  ['objects 4 deep', 'accepted', 26_000, (n) => json(keyed(n, () => inKeys(3, 1)))],
  [
    'rows with no key in common',
    'accepted',
    50_000,
    (n) => json({ a: many(n, (i) => ({ [`k${i}`]: 1 })) }, passing, { a: [{ x: 1 }] }),
  ],
  [
    'a locale for each number',
    'accepted',
    50_000,
    (n) =>
      form(
        range(n).flatMap((i) => [
          [`f${i}`, '1'],
          [`$formular:f${i}`, `number:en-x-${i}`],
        ]),
      ),
  ],
  [
    'rows that are only counted',
    'errors',
    9_000,
    (n) => form([['$formular:a', `rows:${n}`]], failing(1)),
  ],
]

const ALL: Case[] = [
  ...FORMS.map(([name, ok, make]): Case => [name, ok ? 'accepted' : 'errors', 50_000, make]),
  ...AWKWARD,
]

const kilobytes = (value: unknown) =>
  (value instanceof URLSearchParams ? `${value}` : JSON.stringify(value)).length / 1000

/** Times `processSubmission` at a tenth of the size and then at the size, in a process of its own. */
async function measure([name, outcome, size, make]: Case) {
  const run = async (size: number) => {
    const { body, ...options } = make(size)
    const start = cpuTime()
    const { ok, errors, values } = await processSubmission<object>(body, options)
    const ms = cpuTime() - start
    const got = ok ? 'accepted' : Object.keys(errors).some(Boolean) ? 'errors' : 'refused'
    if (got !== outcome) throw new Error(`"${name}" gave ${got}. ${errors[''] ?? ''}`)
    return { ms, body: kilobytes(body), answer: kilobytes({ errors, values }) }
  }
  // The first run also compiles the library.
  await run(size / 10)
  const [small, large] = [await run(size / 10), await run(size)]
  return { small, large, megabytes: process.resourceUsage().maxRSS / 1024 }
}

const [, script, only] = process.argv
if (only) {
  console.log(JSON.stringify(await measure(ALL[Number(only)]!)))
} else {
  const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`)
  row('body', 'size', 'answer', 'a tenth of it', 'all of it', 'ratio', 'peak memory')
  row(...many(7, () => '---'))
  for (const [i, [name]] of ALL.entries()) {
    const child = spawnSync(process.execPath, [`--max-old-space-size=${HEAP}`, script!, `${i}`])
    if (child.status !== 0) throw new Error(`"${name}" failed.\n${child.stderr}`)
    const { small, large, megabytes }: Awaited<ReturnType<typeof measure>> = JSON.parse(
      `${child.stdout}`,
    )
    const ratio = large.ms / small.ms
    if (ratio >= WORST_RATIO) process.exitCode = 1
    row(
      name,
      ...[large.body, large.answer].map((size) => `${size.toFixed(size < 1 ? 2 : 0)} kB`),
      ...[small.ms, large.ms].map((ms) => `${ms.toFixed(0)} ms`),
      ratio.toFixed(1) + (ratio < WORST_RATIO ? '' : ', NOT LINEAR'),
      `${megabytes.toFixed(0)} MB`,
    )
  }
}
