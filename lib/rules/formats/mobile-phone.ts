import isMobilePhone, { locales } from 'validator/lib/isMobilePhone.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions } from '../define/rule.js'
import { fault } from '../define/english.js'
import { either, listOf, type Expectation } from '../define/options.js'
import { defaultOf } from './commonjs.js'
import { dialled, PHONE_STRAY } from './phone.js'

export interface MobilePhoneOptions extends RuleOptions {
  /** One or more two-letter country codes. By default, any country. */
  country?: string | readonly string[]
}

const localesOf = (country: string) =>
  locales.filter((locale) => locale.endsWith(`-${country.toUpperCase()}`))

const COUNTRY: Expectation = [
  (value) => typeof value === 'string' && localesOf(value).length > 0,
  'the code of a country whose mobile numbers are known, such as "DE"',
]

/**
 * A mobile number by a country's numbering plan. In the US and Canada, that is any number.
 *
 * @example
 * mobilePhone({ country: ['DE', 'AT'] })
 */
export function mobilePhone(options: MobilePhoneOptions = {}): Rule {
  checkRuleOptions('mobilePhone', options, { country: either(COUNTRY, listOf(COUNTRY)) })
  const plans = options.country ? [options.country].flat().flatMap(localesOf) : locales
  return defineFormat(options, {
    longest: 40,
    test(text) {
      const number = dialled(text).replace(/^00/, '+')
      return /^\+?\d+$/.test(number) && defaultOf(isMobilePhone)(number, plans)
    },
    stray: PHONE_STRAY,
    issue: () => fault('mobilePhone', 'must be a mobile phone number'),
  })
}
