import type { Rule } from '../../core/index.js'
import { counted } from '../define/english.js'
import { checkOptions, demand, OBJECT, refuse } from '../define/options.js'
import { length } from '../checks/length.js'
import { number } from '../checks/number.js'
import { explain } from './explain.js'
import { namedRules } from './named.js'

/** The options of `parseRules`. */
export interface ParseRulesOptions {
  /** Further names, or other meanings for built-in ones. Each builds a rule from its arguments. */
  custom?: Readonly<Record<string, (...args: string[]) => Rule>>
}

const NUMERIC = ['number', 'numeric', 'integer', 'greaterThan', 'lessThan', 'multipleOf']

/**
 * Builds rules from text. `min`, `max` and `between` limit a length, unless a rule such as `number`
 * is there too. Give a list where an argument has a `|` in it.
 *
 * @example
 * parseRules('required|alphanumeric|between:2:8')
 */
export function parseRules(
  text: string | readonly string[],
  options: ParseRulesOptions = {},
): Rule[] {
  const given = typeof text === 'string' ? text.split('|') : text
  demand('parseRules', 'the rules', given, [
    (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
    'text such as "required|min:3", or a list of it',
  ])
  checkOptions('parseRules', options, { custom: OBJECT })
  const { custom = {} } = options
  const parts = given.map((part) => part.trim()).filter(Boolean)
  const nameOf = (part: string) => part.split(':', 1)[0]!.trim()
  const named = namedRules(parts.some((part) => NUMERIC.includes(nameOf(part))) ? number : length)

  function build(name: string, args: string[]) {
    if (Object.hasOwn(custom, name)) {
      const rule = custom[name]!(...args)
      if (typeof rule === 'function') return rule
      throw new TypeError('A custom name must be a function that returns a rule.')
    }
    const [least, most, create] = named[name]!
    if (args.length < least || args.length > most) {
      const [words, count] = args.length < least ? ['least', least] : ['most', most]
      throw new TypeError(`It takes at ${words} ${counted(count, 'argument')}.`)
    }
    if (name === 'pattern' ? !args.join('') : args.includes('')) {
      throw new TypeError('An argument is empty.')
    }
    return create(...args)
  }

  return parts.map((part) => {
    const name = nameOf(part)
    const names = Object.keys({ ...named, ...custom })
    if (!names.includes(name)) {
      refuse('parseRules', `there is no rule "${name}". The rules are ${names.join(', ')}`)
    }
    const args = part
      .split(':')
      .slice(1)
      .map((arg) => (name === 'pattern' ? arg : arg.trim()))
    return explain('parseRules', part, () => build(name, args))
  })
}
