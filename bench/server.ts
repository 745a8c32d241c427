// Run with `node bench/run.js server`. One post, read and checked by processSubmission and by Conform.
import { deepStrictEqual } from 'node:assert'
import { parseWithZod } from '@conform-to/zod/v4'
import { z } from 'zod'
import { guard, validate } from '../lib/core/index.js'
import { processSubmission } from '../lib/server/index.js'

const ROUNDS = 15
const TURN_MS = 150
const WARM_UP_MS = 2_000
const MOST = 5

/** Every second field is a number. `edited` says which fields the post changes. */
function contenders(size: number, edited: (i: number) => boolean) {
  const record = <Value>(make: (i: number) => Value) =>
    Object.fromEntries(Array.from({ length: size }, (_, i) => [`f${i}`, make(i)]))
  const valueOf = (i: number, plus: number) => (i % 2 ? i + plus : `text ${i + plus}`)
  const schema = z.object(record((i) => (i % 2 ? z.number().min(0) : z.string().min(1))))
  const current = record((i) => valueOf(i, 0))
  const posted = record((i) => valueOf(i, edited(i) ? 1 : 0))
  const body = new FormData()
  for (const [name, value] of Object.entries(posted)) body.append(name, `${value}`)
  const use = [validate({ schema }), guard({ deny: ['role'] })]

  const conform = async () => {
    const submission = parseWithZod(body, { schema })
    return submission.status === 'success' && submission.value
  }
  const ours = async () => (await processSubmission(body, { current, use })).data
  return { posted, runs: [conform, ours] }
}

/** The mean ms of as many requests as fit in one turn. */
async function timeTurn(run: () => Promise<unknown>, ms = TURN_MS) {
  const start = performance.now()
  let count = 0
  for (; performance.now() - start < ms; count++) await run()
  return (performance.now() - start) / count
}

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1]!
const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`)

row('fields', 'edited', 'Conform', '`processSubmission`', 'ratio')
row('---', '---', '---', '---', '---')
for (const size of [50, 5_000]) {
  for (const every of [10, 1]) {
    const { posted, runs } = contenders(size, (i) => i % every === 0)
    for (const run of runs) deepStrictEqual({ ...(await run()) }, posted)
    for (const run of runs) await timeTurn(run, WARM_UP_MS)
    const times = runs.map((): number[] => [])
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, run] of runs.entries()) times[i]!.push(await timeTurn(run))
    }
    const [conform, ours] = times.map(median) as [number, number]
    row(
      size.toLocaleString('en'),
      every === 1 ? 'all' : 'a tenth',
      ...[conform, ours].map((ms) => `${ms.toPrecision(3)} ms`),
      `${(ours / conform).toFixed(1)}×`,
    )
    if (ours > MOST * conform) process.exitCode = 1
  }
}
