import { print, printTable, whole, withRatio } from '../runner/report.js'
import { timeInTurns, TYPING } from '../runner/rounds.js'
import { Trial } from '../runner/trial.js'

export const title = 'A form that has been worked on'

const CASES = [
  { name: 'nothing else' },
  { name: '`type="password"`', type: 'password' },
  { name: '`useFormState().dirty`', watcher: 'useDirty' },
  { name: '`useFormState().valid`', watcher: 'useValid' },
  { name: '`useErrors()`', watcher: 'useErrors' },
  { name: '`useHistory`', watcher: 'useHistory' },
  { name: '`useDraft`', watcher: 'useDraft' },
]

function measure(size, options) {
  async function open(form) {
    const trial = await new Trial(`${form.name} ${size}`, options).open('worked')
    await trial.run('mount', { ...form, size })
    return trial
  }
  return timeInTurns(CASES, open, TYPING, options.rounds)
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
