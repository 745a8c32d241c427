import { openForm } from '../runner/form-trial.js'
import { floor, hookFormUncontrolled, libraries, ourInputs, ours } from '../runner/libraries.js'
import { atMost, print, printTable, ratio, target, whole, withRatio } from '../runner/report.js'
import { timeInTurns, TYPING } from '../runner/rounds.js'

export const title = 'Keystroke'

async function measure(size, options) {
  // Chromium's own cost is quadratic in the named inputs of one <form>.
  const layout = { size, tag: size > 1000 ? 'div' : 'form', visible: true }
  const open = (library) => openForm(library, layout, options)
  const results = await timeInTurns(options.libs, open, TYPING, options.rounds)
  return new Map(options.libs.map((library, i) => [library, results[i]]))
}

function aheadOfRivals(size, results) {
  const rivals = libraries.filter(({ rival }) => rival)
  const timed = rivals.filter((rival) => typeof results.get(rival) === 'number')
  const [best] = timed.sort((a, b) => results.get(a) - results.get(b))
  return target(
    `A key through the HOCs at ${whole(size)}: ahead of every controlled peer`,
    [results.get(ours), results.get(best)],
    (a, b) => [a < b, `${ratio(a, b)} ${best.name}; ${timed.length} of ${rivals.length} timed`],
  )
}

export async function run(options) {
  const { sizes = [100, 1000, 10_000], libs } = options
  const bySize = new Map()
  for (const size of sizes) bySize.set(size, await measure(size, options))

  print('Median ms per keystroke, and the ratio to the floor.')
  printTable(
    ['fields', ...sizes.map(whole)],
    libs.map((library) => [
      library.name,
      ...[...bySize.values()].map((results) => withRatio(results.get(library), results.get(floor))),
    ]),
  )
  const againstRegister = [...bySize].map(
    ([size, results]) =>
      `${ratio(results.get(ourInputs), results.get(hookFormUncontrolled))} at ${whole(size)}`,
  )
  if ([ourInputs, hookFormUncontrolled].every((library) => libs.includes(library)))
    print(`The built-in inputs against \`register\`: ${againstRegister.join(', ')}.`)
  return [
    ...[...bySize].map(([size, results]) => aheadOfRivals(size, results)),
    ...[
      [1000, 1],
      [10_000, 0.5],
    ].map(([size, times]) =>
      atMost(
        `A key in a built-in input at ${whole(size)}: at most ${times}× the floor`,
        times,
        bySize.get(size)?.get(ourInputs),
        bySize.get(size)?.get(floor),
      ),
    ),
  ]
}
