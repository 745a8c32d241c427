import type { Rule } from '../../core/index.js'
import {
  checkRuleOptions,
  define,
  skipBlank,
  textOf,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { fault } from '../define/english.js'
import { demand, FLAG } from '../define/options.js'
import { prefixPattern } from '../reading/prefix.js'

/** The options of `pattern`. */
export interface PatternOptions<Data = Untyped> extends RuleOptions<Data> {
  /** The text must not match. */
  negate?: boolean
}

// `search` neither reads nor moves the `lastIndex` of a global or sticky pattern.
const matches = (text: string, regexp: RegExp) => text.search(regexp) >= 0

/**
 * The text matches a regular expression. Beneath a `Constraint`, the beginning of a match will do.
 *
 * @example
 * pattern(/^[A-Z]{2}\d{4}$/, { message: 'Enter two capitals and four digits' })
 */
export function pattern<Data = Untyped>(
  regexp: RegExp,
  options: PatternOptions<Data> = {},
): Rule<Untyped, Data> {
  demand('pattern', 'the pattern', regexp, [(value) => value instanceof RegExp, 'a RegExp'])
  checkRuleOptions('pattern', options, { negate: FLAG })
  let prefix: RegExp | undefined

  function passes(text: string, typing: boolean) {
    if (options.negate) {
      // A match that needs the text to end here goes away with the next key.
      return !matches(text, regexp) || (typing && !matches(`${text}a`, regexp))
    }
    return matches(text, regexp) || (typing && matches(text, (prefix ??= prefixPattern(regexp))))
  }

  const check: Rule = (value, { typing }) => {
    const text = textOf(value)
    if (text !== undefined && passes(text, typing)) return
    const params = { pattern: regexp.source }
    return options.negate
      ? fault('pattern.negated', 'contains something that is not allowed', params)
      : fault('pattern', 'is not in the expected format', params)
  }
  return define(options, skipBlank(check))
}
