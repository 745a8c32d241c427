import isAlpha2 from 'validator/lib/isISO31661Alpha2.js'
import isAlpha3 from 'validator/lib/isISO31661Alpha3.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { defaultOf } from './commonjs.js'

/** The options of `countryCode`. */
export interface CountryCodeOptions<Data = Untyped> extends RuleOptions<Data> {
  /** `2` for `NO`, which is the default, or `3` for `NOR`. */
  letters?: 2 | 3
}

/**
 * An ISO 3166-1 country code, in either case.
 *
 * @example
 * countryCode({ letters: 3 })
 */
export function countryCode<Data = Untyped>(
  options: CountryCodeOptions<Data> = {},
): Rule<Untyped, Data> {
  checkRuleOptions('countryCode', options, {
    letters: [(value) => value === 2 || value === 3, '2 or 3'],
  })
  const { letters = 2 } = options
  const isCode = letters === 2 ? defaultOf(isAlpha2) : defaultOf(isAlpha3)
  return defineFormat(options, {
    longest: 8,
    test: (text) => /^[a-z]+$/i.test(text) && isCode(text),
    stray: new RegExp(`[^a-z]|.{${letters + 1}}`, 'i'),
    issue: () => fault('countryCode', `must be a country code of ${letters} letters`, { letters }),
  })
}
