import { floor, ours } from '../runner/libraries.js'
import { atMost, figure, print, printTable, target, whole, withRatio } from '../runner/report.js'
import { alternate, median } from '../runner/rounds.js'
import { Trial } from '../runner/trial.js'

export const title = 'Table'

const withArray = { id: 'formular-array', name: 'react-formular, `FieldArray`' }

const COLUMNS = 10
const STEPS = [
  { step: 'type', count: 100, allowed: 1, aim: 'a keystroke renders one cell' },
  { step: 'swap', count: 6, allowed: 2 * COLUMNS, aim: "a swap renders at most two rows' cells" },
  { step: 'append', count: 3, allowed: 0, aim: 'an append renders no existing cell' },
]

export async function run(options) {
  const rows = options.sizes?.at(-1) ?? 1000
  const libs = options.libs.flatMap((library) =>
    library === ours ? [ours, withArray] : library === floor ? floor : [],
  )
  if (libs.length === 0) throw new Error(`The table is written for ${floor.id} and ${ours.id}.`)
  if (rows < 2) throw new Error('The table needs two rows to swap.')

  const trials = new Map()
  for (const library of libs) {
    const trial = await new Trial(`${library.id} table`, options).open(
      'table',
      `tables/${library.id}`,
    )
    await trial.run('mount', rows, COLUMNS)
    for (const { step, count } of STEPS) await trial.run(step, { count, ms: 1000 })
    trials.set(library, trial)
  }
  await alternate([...trials.values()], options.rounds, async (trial) => {
    for (const { step, count } of STEPS) await trial.measure(step, { count, ms: 500 })
  })
  for (const trial of trials.values()) await trial.close()

  const summary = (summarise) => (library, step) => {
    const trial = trials.get(library)
    return trial && (trial.ended?.text ?? summarise(trial.samples(step)))
  }
  const time = summary((samples) => median(samples.map(({ ms }) => ms)))
  const renders = summary((samples) => Math.max(...samples.map(({ renders }) => renders)))

  print(
    `${whole(rows)} rows of ${COLUMNS} cells: the most renders of existing cells, and median ms.`,
  )
  printTable(
    ['step', ...libs.flatMap(({ name }) => [`${name}: renders`, 'ms'])],
    STEPS.map(({ step }) => [
      step,
      ...libs.flatMap((library) => [
        figure(renders(library, step)),
        withRatio(time(library, step), time(floor, step)),
      ]),
    ]),
  )
  return [
    ...STEPS.map(({ step, allowed, aim }) =>
      target(`Table: ${aim}`, [renders(ours, step)], (count) => [count <= allowed, whole(count)]),
    ),
    ...[ours, withArray].flatMap((library) =>
      ['swap', 'append'].map((step) =>
        atMost(
          `Table, ${step}, ${library.name}: at most 2.5× the floor`,
          2.5,
          time(library, step),
          time(floor, step),
        ),
      ),
    ),
  ]
}
