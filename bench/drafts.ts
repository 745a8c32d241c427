// Run with `node bench/run.js drafts`. Ten times the edits should take ten times as long, not a hundred.
import { deepStrictEqual } from 'node:assert'
import { setImmediate } from 'node:timers/promises'
import { createForm, keepDraft, validate, type FormHandle } from '../lib/core/index.js'
import { bindField } from '../spec/core/internals.js'

const SIZES = [1_000, 10_000] as const
/** Between linear, which is 10, and quadratic, which is 100. */
const WORST_RATIO = 30
const ROUNDS = 3

interface Case {
  readonly loaded: object
  readonly changes: readonly object[]
  /** The paths that have a field or a list. */
  readonly bound: readonly string[]
  readonly expected: { readonly data: object; readonly errors: number }
}

const range = (count: number) => Array.from({ length: count }, (_, i) => i)

function flat(size: number, value: string, { typed = false, mounted = true } = {}): Case {
  const paths = range(size).map((i) => `fields.f${i}`)
  const all = (text: string) => ({
    fields: Object.fromEntries(range(size).map((i) => [`f${i}`, text])),
  })
  const isHeld = value === 'bad'
  return {
    loaded: all(''),
    changes: paths.map((path) => ({ path, value, typed })),
    bound: mounted ? paths : [],
    expected: { data: all(isHeld ? '' : value), errors: isHeld ? size : 0 },
  }
}

function table(size: number, { name = '', reversed = false, key = 'id' }): Case {
  const rows = range(size).map((i) => ({ [key]: i, name: '' }))
  const edited = rows.map((row) => ({ ...row, name }))
  const cells = range(size).map((i) => `rows.${i}.name`)
  if (reversed) edited.reverse()
  return {
    loaded: { rows },
    changes: reversed
      ? [{ path: 'rows', value: edited }]
      : cells.map((path, i) => ({ path, value: name, ids: [i] })),
    bound: ['rows', ...cells],
    expected: { data: { rows: edited }, errors: 0 },
  }
}

const CASES: Record<string, (size: number) => Case> = {
  'flat, valid': (n) => flat(n, 'x'),
  'flat, invalid': (n) => flat(n, 'bad'),
  'flat, raw text': (n) => flat(n, 'x', { typed: true }),
  'flat, no field mounted': (n) => flat(n, 'x', { mounted: false }),
  'rows, edited': (n) => table(n, { name: 'x' }),
  'rows, reversed': (n) => table(n, { reversed: true }),
  'rows, edited and reversed': (n) => table(n, { name: 'x', reversed: true }),
  'rows, reversed with no id': (n) => table(n, { reversed: true, key: 'code' }),
}

/** Binds as mounted fields do, without the time that React would add. */
function mount(form: FormHandle, paths: readonly string[]) {
  for (const path of paths) bindField(form, path, path === 'rows')
}

async function timeRestore({ loaded, changes, bound, expected }: Case) {
  const rule = (value: unknown) => (value === 'bad' ? 'No' : undefined)
  const use = [validate({ rules: { 'fields.*': rule, 'rows.*.name': rule } })]
  const form = createForm({ initialData: loaded, use })
  mount(form, bound)
  const text = JSON.stringify({ version: 1, changes })
  const storage = { getItem: () => text, setItem() {}, removeItem() {} }

  const start = performance.now()
  const draft = keepDraft(form, { key: 'bench', storage })
  // The stages are synchronous, so the restore is over when its promises are.
  await setImmediate()
  draft.stop()
  const ms = performance.now() - start
  deepStrictEqual({ data: form.data, errors: Object.keys(form.errors).length }, expected)
  return ms
}

const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`)

row('draft', '1,000 entries', '10,000 entries', 'ratio')
row('---', '---', '---', '---')
for (const [name, make] of Object.entries(CASES)) {
  const ms: [number, number] = [Infinity, Infinity]
  for (let round = 0; round < ROUNDS; round++) {
    for (const i of [0, 1] as const) ms[i] = Math.min(ms[i], await timeRestore(make(SIZES[i])))
  }
  const ratio = ms[1] / ms[0]
  row(name, ...ms.map((time) => `${time.toFixed(0)} ms`), ratio.toFixed(1))
  if (ratio >= WORST_RATIO) process.exitCode = 1
}
