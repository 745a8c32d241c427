import { atMost, figure, print, printTable, ratio, whole } from '../runner/report.js'
import { alternate, resultOf } from '../runner/rounds.js'
import { Trial } from '../runner/trial.js'

export const title = 'Without React'

const WARM_UP = { count: 200, ms: 400 }
const TURN = { count: 50, ms: 150 }
const CASES = [
  { name: 'flat', nested: false },
  { name: 'nested', nested: true },
  { name: 'flat, with `onChange`', nested: false, listening: true },
  { name: 'nested, with `onChange`', nested: true, listening: true },
]

async function measure(form, sizes, options) {
  const trials = []
  for (const size of sizes) {
    const trial = await new Trial(`${form.name} ${size}`, options).open('core')
    await trial.run('create', { ...form, size })
    await trial.run('update', WARM_UP)
    await trial.collectGarbage()
    trials.push(trial)
  }
  await alternate(trials, options.rounds, (trial) => trial.measure('update', TURN))
  for (const trial of trials) {
    await trial.run('check')
    await trial.close()
  }
  return trials.map((trial) => resultOf(trial, 'update'))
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
