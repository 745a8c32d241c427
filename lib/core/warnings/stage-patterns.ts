import type { Stage } from '../contract/stage.js'
import { writtenFor } from '../contract/written.js'
import { ANY, parsePattern, type Pattern } from '../data/path.js'
import { isList, isPlain } from '../data/value.js'

/** A pattern, and the option of a stage that names it. */
export type Named = readonly [option: string, pattern: Pattern]

/** The keys of rules, however they are nested. In a list, an object is about each row. */
function nestedKeys(rules: unknown, above: Pattern = []): Pattern[] {
  if (isList(rules)) return rules.flatMap((item) => nestedKeys(item, [...above, ANY]))
  return Object.entries(isPlain(rules) ? rules : {}).flatMap(([key, inner]) => {
    const pattern = [...above, ...parsePattern(key)]
    return [pattern, ...nestedKeys(inner, pattern)]
  })
}

const listed = (patterns: unknown) =>
  (isList(patterns) ? (patterns as string[]) : []).map(parsePattern)

function patternsIn(option: string, given: unknown): Pattern[] {
  if (/^(allow|deny|fields)$/.test(option)) return listed(given)
  if (/^(rules|warn|labels|values)$/.test(option)) return nestedKeys(given)
  return option === 'clear' && isPlain(given) ? listed(Object.entries(given).flat(2)) : []
}

/** All the patterns that a stage was given. */
export function patternsOf(stage: Stage): Named[] {
  const options = [{ fields: stage.fields }, ...writtenFor(stage).filter(isPlain)]
  try {
    return options
      .flatMap((given) => Object.entries(given))
      .flatMap(([option, given]) => patternsIn(option, given).map((it): Named => [option, it]))
  } catch {
    // The stage itself reports a malformed pattern.
    return []
  }
}
