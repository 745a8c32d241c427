import { atMost, figure, print, printTable, ratio, whole } from '../runner/report.js'
import { timeInTurns } from '../runner/rounds.js'
import { Trial } from '../runner/trial.js'

export const title = 'Without React'

const UPDATING = {
  step: 'update',
  warmUp: { count: 200, ms: 400 },
  turn: { count: 50, ms: 150 },
  lastStep: 'check',
}
const CASES = [
  { name: 'flat', nested: false },
  { name: 'nested', nested: true },
  { name: 'flat, with `onChange`', nested: false, listening: true },
  { name: 'nested, with `onChange`', nested: true, listening: true },
]

function measure(form, sizes, options) {
  async function open(size) {
    const trial = await new Trial(`${form.name} ${size}`, options).open('core')
    await trial.run('create', { ...form, size })
    return trial
  }
  return timeInTurns(sizes, open, UPDATING, options.rounds)
}

export async function run(options) {
  const { sizes = [100, 100_000] } = options
  const rows = []
  for (const form of CASES) rows.push({ ...form, results: await measure(form, sizes, options) })

  print('Median µs for one update through `transform`, `validate` and `guard`.')
  printTable(
    ['fields', ...sizes.map(whole), 'largest / smallest'],
    rows.map(({ name, results }) => [
      name,
      ...results.map(figure),
      ratio(results.at(-1), results[0]),
    ]),
  )
  return rows
    .filter(({ listening }) => !listening)
    .map(({ name, results }) =>
      atMost(
        `Without React, ${name}: at 100,000 fields at most 2× the cost at 100`,
        2,
        results[sizes.indexOf(100_000)],
        results[sizes.indexOf(100)],
      ),
    )
}
