import isPostalCode, { locales } from 'validator/lib/isPostalCode.js'
import type { Rule, RuleContext } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions } from '../define/rule.js'
import { fault } from '../define/english.js'
import { either, FUNCTION } from '../define/options.js'
import { defaultOf } from './commonjs.js'

export interface PostalCodeOptions extends RuleOptions {
  /** A two-letter country code, or a function that reads it from another field. */
  country?: string | ((context: RuleContext) => unknown)
}

const ANYWHERE = /^(?=.*\d)(?=.{3})[a-z\d]+([ -][a-z\d]+){0,2}$/i

const known = (country: unknown) =>
  locales.find((code) => typeof country === 'string' && code === country.toUpperCase())

/**
 * A country's postal code. Where no country is given or known, anything shaped like one.
 *
 * @example
 * postalCode({ country: (context) => context.get('country') })
 */
export function postalCode(options: PostalCodeOptions = {}): Rule {
  checkRuleOptions('postalCode', options, {
    country: either(
      [(value) => !!known(value), 'the code of a country whose postal codes are known'],
      FUNCTION,
    ),
  })
  const { country } = options
  return defineFormat(options, {
    longest: 12,
    test(typed, context) {
      const text = typed.replace(/\p{Zs}/gu, ' ').toUpperCase()
      const code = known(typeof country === 'function' ? country(context) : country)
      // The package takes the first half of a British postcode for a whole one.
      if (!ANYWHERE.test(text) || (code === 'GB' && !/\d[A-Z]{2}$/.test(text))) return false
      return !code || defaultOf(isPostalCode)(text, code)
    },
    stray: /[^a-z\d\p{Zs}-]/iu,
    issue: () => fault('postalCode', 'must be a postal code'),
  })
}
