import { parseArgs } from 'node:util'
import { libraries, ours } from './libraries.js'

const SECTIONS =
  'keystroke worked mount heap core table computed merge size types rules server large-bodies drafts'.split(
    ' ',
  )
const PROFILED = ['keystroke', 'worked', 'mount', 'core', 'table']
const IDS = libraries.map(({ id }) => id)

const usage = `Usage: node bench/run.js [section…] [options]

Sections: ${SECTIONS.join(', ')}. The default is all of them.

  --libs a,b     ${IDS.join(', ')}
  --sizes n,m    Fields in a form; rows in the table; fields in the type-checked file
  --rounds n     Turns that each library takes (15)
  --updates n    Updates in the test of heap growth, with a mount for every 100 (100000)
  --limit s      Seconds that one step may take before its library is given up (10)
  --profile      Prints the functions with most self time, for one library (formular)
                 and one of: ${PROFILED.join(', ')}`

function choose(what, chosen, known) {
  const unknown = chosen.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`There is no ${what} "${unknown}".`)
  return known.filter((name) => chosen.length === 0 || chosen.includes(name))
}

function count(option, text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new Error(`--${option} takes whole numbers above 0, but got "${text}".`)
}

function parse() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      libs: { type: 'string' },
      sizes: { type: 'string' },
      rounds: { type: 'string', default: '15' },
      updates: { type: 'string', default: '100000' },
      limit: { type: 'string', default: '10' },
      profile: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  })
  if (values.help) {
    console.log(usage)
    process.exit()
  }
  const { profile } = values
  const sections = choose('section', positionals, SECTIONS)
  const ids = choose('library', values.libs?.split(',') ?? (profile ? [ours.id] : []), IDS)
  if (profile && (ids.length > 1 || sections.length > 1 || !PROFILED.includes(sections[0]))) {
    throw new Error(`--profile takes one library and one of: ${PROFILED.join(', ')}.`)
  }
  const sizes = values.sizes?.split(',').map((size) => count('sizes', size))
  return {
    sections,
    libs: libraries.filter(({ id }) => ids.includes(id)),
    sizes: sizes && [...new Set(sizes)].sort((a, b) => a - b),
    rounds: count('rounds', values.rounds),
    updates: count('updates', values.updates),
    limit: count('limit', values.limit),
    profile,
  }
}

export function readOptions() {
  try {
    return parse()
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`)
    process.exit(2)
  }
}
