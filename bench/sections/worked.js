import { print, printTable, whole, withRatio } from '../runner/report.js'
import { alternate, resultOf } from '../runner/rounds.js'
import { Trial } from '../runner/trial.js'

export const title = 'A form that has been worked on'

const WARM_UP = { count: 1000, ms: 1000 }
const TURN = { count: 100, ms: 150 }
const CASES = [
  { name: 'nothing else' },
  { name: '`type="password"`', type: 'password' },
  { name: '`useFormState().dirty`', watcher: 'useDirty' },
  { name: '`useFormState().valid`', watcher: 'useValid' },
  { name: '`useErrors()`', watcher: 'useErrors' },
  { name: '`useHistory`', watcher: 'useHistory' },
  { name: '`useDraft`', watcher: 'useDraft' },
]

async function measure(size, options) {
  const trials = []
  for (const form of CASES) {
    const trial = await new Trial(`${form.name} ${size}`, options).open('worked')
    await trial.run('mount', { ...form, size })
    await trial.run('type', WARM_UP)
    await trial.collectGarbage()
    trials.push(trial)
  }
  await alternate(trials, options.rounds, (trial) => trial.measure('type', TURN))
  for (const trial of trials) await trial.close()
  return trials.map((trial) => resultOf(trial, 'type'))
}

export async function run(options) {
  const { sizes = [100, 10_000] } = options
  const bySize = []
  for (const size of sizes) bySize.push(await measure(size, options))

  print('Median ms per keystroke, and the ratio to the first row.')
  printTable(
    ['with', ...sizes.map(whole)],
    CASES.map(({ name }, i) => [name, ...bySize.map((all) => withRatio(all[i], all[0]))]),
  )
  return []
}
