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
import { COUNT, either, FLAG, refuse } from '../define/options.js'

/** The options of `contains`. */
export interface ContainsOptions<Data = Untyped> extends RuleOptions<Data> {
  /** `true` for at least one digit, or the least number of them. */
  digit?: boolean | number
  /** `true` for at least one lowercase letter, or the least number of them. */
  lowercase?: boolean | number
  /** `true` for at least one uppercase letter, or the least number of them. */
  uppercase?: boolean | number
  /** `true` for at least one symbol or punctuation mark, or the least number of them. */
  symbol?: boolean | number
}

const KINDS = [
  ['digit', /\p{Nd}/gu, 'digit'],
  ['lowercase', /\p{Ll}/gu, 'lowercase letter'],
  ['uppercase', /[\p{Lu}\p{Lt}]/gu, 'uppercase letter'],
  ['symbol', /[\p{P}\p{S}]/gu, 'symbol'],
] as const

/**
 * The text has characters of certain kinds, in any script. Each kind that it lacks is an issue.
 *
 * @example
 * contains({ digit: true, uppercase: true, symbol: 2 })
 */
export function contains<Data = Untyped>(options: ContainsOptions<Data>): Rule<Untyped, Data> {
  const amount = either(FLAG, COUNT)
  checkRuleOptions('contains', options, {
    digit: amount,
    lowercase: amount,
    uppercase: amount,
    symbol: amount,
  })
  if (KINDS.every(([kind]) => options[kind] === undefined)) {
    refuse('contains', 'give "digit", "lowercase", "uppercase" or "symbol"')
  }
  const check: Rule = (value, { typing }) => {
    const text = textOf(value)
    if (text === undefined) return invalid()
    const issues = KINDS.flatMap(([kind, regexp, noun]) => {
      const count = typing ? 0 : Number(options[kind] ?? 0)
      const found = text.matchAll(regexp)
      let lacking = count
      while (lacking && !found.next().done) lacking--
      const words = `must contain at least ${counted(count, noun)}`
      return lacking ? fault(`contains.${kind}`, words, { count }) : []
    })
    return issues.length ? issues : undefined
  }
  return define(options, skipBlank(check))
}
