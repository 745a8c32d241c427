import type { Rule } from '../../core/index.js'
import {
  checkRuleOptions,
  define,
  skipBlank,
  textOf,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { counted, fault, invalid } from '../define/english.js'
import { among, checkOrder, COUNT, refuse } from '../define/options.js'
import { itemsOf } from '../reading/value.js'
import { countCharacters } from '../reading/characters.js'

/** The options of `length`. */
export interface LengthOptions<Data = Untyped> extends RuleOptions<Data> {
  /** The least number of characters, or of items in a list. */
  min?: number
  /** The greatest number of characters, or of items in a list. */
  max?: number
  /** The exact number of characters, or of items in a list. */
  is?: number
  /** `'utf16'` counts text as `String.length` does, to agree with a server that does. */
  unit?: 'character' | 'utf16'
}

const WORDS = { min: 'at least', max: 'at most', is: 'exactly' }

/**
 * The length of a list, or of text in characters as a person counts them: 👨‍👩‍👧 is one.
 *
 * @example
 * length({ min: 8, max: 64 })
 */
export function length<Data = Untyped>(options: LengthOptions<Data>): Rule<Untyped, Data> {
  checkRuleOptions('length', options, {
    min: COUNT,
    max: COUNT,
    is: COUNT,
    unit: among(['character', 'utf16']),
  })
  const { is, min = is, max = is, unit } = options
  if ((min ?? max) === undefined) refuse('length', 'give "min", "max" or "is"')
  if (is !== undefined && (options.min ?? options.max) !== undefined) {
    refuse('length', '"is" cannot be combined with "min" or "max"')
  }
  checkOrder('length', { min, max }, ['min', 'max'])

  const measure = (text: string | undefined) =>
    text && unit !== 'utf16' ? countCharacters(text, max ?? min!) : text?.length

  const check: Rule = (value, { typing }) => {
    const items = itemsOf(value)
    const size = items?.length ?? measure(textOf(value))
    if (size === undefined) return invalid()
    const side = size > (max ?? Infinity) ? 'max' : !typing && size < (min ?? 0) && 'min'
    if (!side) return
    const key = is === undefined ? side : 'is'
    const count = options[key]!
    const params = { [key]: count, count }
    return items
      ? fault(`items.${key}`, `must have ${WORDS[key]} ${counted(count, 'item')}`, params)
      : fault(`length.${key}`, `must have ${WORDS[key]} ${counted(count, 'character')}`, params)
  }
  return define(options, skipBlank(check))
}
