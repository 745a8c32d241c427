import { openForm } from '../runner/form-trial.js'
import { floor, ourInputs, ours } from '../runner/libraries.js'
import { atMost, print, printTable, ratio, whole, withRatio } from '../runner/report.js'
import { alternate, median, resultOf } from '../runner/rounds.js'

export const title = 'Mount and unmount'

/** At ten times the size, a field costs the same if time is linear, and 10× if it is quadratic. */
const LINEAR = 2

async function measure(size, options) {
  // A <div> at every size, or Chromium's quadratic cost in a <form> would hide the library's.
  const layout = { size, tag: 'div' }
  const trials = new Map()
  for (const library of options.libs) {
    const trial = await openForm(library, layout, options)
    await trial.run('unmount')
    trials.set(library, trial)
  }
  await alternate([...trials.values()], options.rounds, async (trial) => {
    await trial.collectGarbage()
    await trial.measure('mount', layout)
    await trial.measure('layOut')
    await trial.measure('unmount')
  })
  for (const trial of trials.values()) await trial.close()
  return trials
}

export async function run(options) {
  const { sizes = [1000, 10_000], libs } = options
  const bySize = new Map()
  for (const size of sizes) bySize.set(size, await measure(size, options))

  const at = (step, library, size) => {
    const trial = bySize.get(size)?.get(library)
    return trial && resultOf(trial, step)
  }
  const perField = (step, library, size) => {
    const ms = at(step, library, size)
    return typeof ms === 'number' ? ms / size : ms
  }
  const [least, most] = [sizes[0], sizes.slice(1).at(-1)]
  const ends = (step, library) => [most, least].map((size) => perField(step, library, size))

  for (const step of ['mount', 'unmount']) {
    print(`Median ms to ${step}, and the ratio to the floor.`)
    printTable(
      ['fields', ...sizes.map(whole), 'per field, largest / smallest'],
      libs.map((library) => [
        library.name,
        ...sizes.map((size) => withRatio(at(step, library, size), at(step, floor, size))),
        ratio(...ends(step, library)),
      ]),
    )
  }
  const laidOut = (library, size) => {
    const trial = bySize.get(size).get(library)
    const total = (ms, i) => ms + trial.samples('layOut')[i]
    return trial && (trial.ended?.text ?? median(trial.samples('mount').map(total)))
  }
  print('Median ms to mount and lay out, and the ratio to the floor.')
  printTable(
    ['fields', ...sizes.map(whole)],
    libs.map((library) => [
      library.name,
      ...sizes.map((size) => withRatio(laidOut(library, size), laidOut(floor, size))),
    ]),
  )

  const linear = (name, step) =>
    atMost(
      `${name} is linear: a field's cost grows at most ${LINEAR}×`,
      LINEAR,
      ...ends(step, ours),
    )
  return [
    atMost(
      'Mounting 10,000 built-in inputs: at most 2× the floor',
      2,
      at('mount', ourInputs, 10_000),
      at('mount', floor, 10_000),
    ),
    linear('Mount', 'mount'),
    linear('Unmount', 'unmount'),
  ]
}
