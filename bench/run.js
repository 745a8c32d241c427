// The benchmark. docs/performance.md has the method; `--help` has the options.
import { libraries } from './runner/libraries.js'
import { readOptions } from './runner/options.js'
import { setUp } from './runner/set-up.js'

const options = readOptions()
setUp()

// These need what the set-up installs.
const { closeBrowser } = await import('./runner/browser.js')
const { describeMachine } = await import('./runner/machine.js')
const { print, printTargets } = await import('./runner/report.js')

const secondsSince = (time) => `${Math.round((Date.now() - time) / 1000)} s`
const start = Date.now()
const durations = []
const targets = []
try {
  print('# Benchmark')
  print(await describeMachine(libraries))
  for (const name of options.sections) {
    const { title, run } = await import(`./sections/${name}.js`)
    const begun = Date.now()
    print(`## ${title}`)
    try {
      targets.push(...(await run(options)))
    } catch (error) {
      print(`**Failed:** ${error.message}`)
      process.exitCode = 1
    }
    durations.push(`${name} ${secondsSince(begun)}`)
  }
} finally {
  await closeBrowser()
}
if (targets.length > 0 && !options.profile) printTargets(targets)
print(`The run took ${secondsSince(start)}: ${durations.join(', ')}.`)
