// Run with `node bench/run.js merge`. Ten times the rows should take ten times as long, not a hundred.
import { strictEqual } from 'node:assert'
import { createForm } from '../lib/core/index.js'

const SIZES = [1_000, 10_000] as const
/** Between linear, which is 10, and quadratic, which is 100. */
const WORST_RATIO = 30
const ROUNDS = 5

interface Row {
  id?: number
  name: string
  qty: number
  price: number
}

const repriced = (rows: Row[]) => rows.map((row, i) => (i % 10 ? { ...row } : { ...row, price: 2 }))
const replaced = (rows: Row[]) =>
  rows.map((row, i) => (i % 10 === 5 ? { ...row, id: -i, name: `new ${i}` } : { ...row }))

/** What the new record does to the rows, and whether those have ids. */
const CASES: Record<string, [change: (rows: Row[]) => Row[], hasIds: boolean]> = {
  'changes a tenth of the rows': [repriced, true],
  'replaces a tenth of the rows': [replaced, true],
  'reverses the rows': [(rows) => repriced(rows).reverse(), true],
  'changes a tenth of rows without ids': [repriced, false],
}

async function timeMerge(size: number, [change, hasIds]: (typeof CASES)[string]) {
  const rows = Array.from({ length: size }, (_, id): Row => {
    return { ...(hasIds && { id }), name: `row ${id}`, qty: 1, price: 1 }
  })
  const form = createForm({ initialData: { rows } })
  for (let i = 1; i < size; i += 10) await form.update(`rows.${i}.qty`, 7)
  const record = { rows: change(rows) }

  const start = performance.now()
  form.load(record, { keepDirty: true })
  const ms = performance.now() - start
  const withoutEdits = form.data.rows.map((row) => ({ ...row, qty: 1 }))
  strictEqual(JSON.stringify(withoutEdits), JSON.stringify(record.rows))
  strictEqual(form.data.rows.filter(({ qty }) => qty === 7).length, size / 10)
  return ms
}

const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`)

row('the new record', '1,000 rows', '10,000 rows', 'ratio')
row('---', '---', '---', '---')
for (const [name, record] of Object.entries(CASES)) {
  const ms: [number, number] = [Infinity, Infinity]
  for (let round = 0; round < ROUNDS; round++) {
    for (const i of [0, 1] as const) ms[i] = Math.min(ms[i], await timeMerge(SIZES[i], record))
  }
  const ratio = ms[1] / ms[0]
  row(name, ...ms.map((time) => `${time.toFixed(0)} ms`), ratio.toFixed(1))
  if (ratio >= WORST_RATIO) process.exitCode = 1
}
