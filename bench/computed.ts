// Run with `node bench/run.js computed`. It times one key in a table with amounts and a total.
import { strictEqual } from 'node:assert'
import { compute, createForm } from '../lib/core/index.js'

const ROUNDS = 7
const KEYS = 200

interface Table {
  lines: { id: number; qty: number; amount?: number }[]
  total?: number
}

async function timeKey(size: number, computed: 'nothing' | 'amounts' | 'total') {
  let calls = 0
  const amounts = compute<Table>({
    values: { 'lines.*.amount': ({ get }) => (calls++, get('lines.*.qty') * 2) },
  })
  const total = compute<Table>({
    values: {
      total: ({ get }) => (calls++, get('lines.*.amount').reduce((a: number, b) => a + b!, 0)),
    },
  })
  const use = { nothing: [], amounts: [amounts], total: [amounts, total] }[computed]
  const lines = Array.from({ length: size }, (_, id) => ({ id, qty: 1 }))
  const form = createForm<Table>({ initialData: { lines }, use })
  calls = 0
  const start = performance.now()
  for (let key = 1; key <= KEYS; key++) await form.update(`lines.${size / 2}.qty`, 1 + key)
  const ms = (performance.now() - start) / KEYS
  strictEqual(calls, use.length * KEYS)
  if (computed === 'total') strictEqual(form.data.total, 2 * (size + KEYS))
  return ms
}

const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`)

row('rows', 'nothing computed', 'amounts', 'amounts and a total')
row('---', '---', '---', '---')
for (const size of [100, 1_000]) {
  const best = { nothing: Infinity, amounts: Infinity, total: Infinity }
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of ['nothing', 'amounts', 'total'] as const) {
      best[name] = Math.min(best[name], await timeKey(size, name))
    }
  }
  const cells = Object.values(best).map(
    (ms) => `${ms.toFixed(3)} ms (${(ms / best.nothing).toFixed(1)}×)`,
  )
  row(size.toLocaleString('en'), ...cells)
}
