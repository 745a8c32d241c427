import {
  getCountries,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/mobile'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { either, listOf, type Expectation } from '../define/options.js'
import { dialled, PHONE_STRAY, plainPhone } from './phone.js'

/** The options of `mobilePhone`. */
export interface MobilePhoneOptions<Data = Untyped> extends RuleOptions<Data> {
  /** One or more two-letter country codes. By default, any country. */
  country?: string | readonly string[]
}

const COUNTRY: Expectation = [
  (value) => typeof value === 'string' && isSupportedCountry(value.toUpperCase()),
  'the code of a country whose mobile numbers are known, such as "DE"',
]

/** Countries with one calling code, such as Britain and Guernsey, share a plan. Those of +7 do not. */
function planOf(country: CountryCode) {
  const code = getCountryCallingCode(country)
  return code === '7' ? country : code
}

/**
 * A mobile number by a country's numbering plan. In the US and Canada, that is any number.
 *
 * @example
 * mobilePhone({ country: ['DE', 'AT'] })
 */
export function mobilePhone<Data = Untyped>(
  options: MobilePhoneOptions<Data> = {},
): Rule<Untyped, Data> {
  checkRuleOptions('mobilePhone', options, { country: either(COUNTRY, listOf(COUNTRY)) })
  const named = options.country && [options.country].flat()
  const countries = named ? named.map((code) => code.toUpperCase() as CountryCode) : getCountries()
  const plans = new Set(countries.map(planOf))

  function isMobile(number: string, from?: CountryCode) {
    const parsed = parsePhoneNumberFromString(number, from)
    if (!parsed?.country || !plans.has(planOf(parsed.country))) return false
    // A few small plans do not tell mobiles apart, and so give no type.
    return parsed.isValid() && (parsed.getType() ?? 'MOBILE').includes('MOBILE')
  }

  return defineFormat(options, {
    longest: 40,
    plain: plainPhone,
    test(text) {
      const number = dialled(text)
      if (!/^\+?\d{4,}$/.test(number)) return false
      if (isMobile(number.replace(/^(\+|00)?/, '+'))) return true
      return !/^(\+|00)/.test(number) && countries.some((country) => isMobile(number, country))
    },
    stray: PHONE_STRAY,
    issue: () => fault('mobilePhone', 'must be a mobile phone number'),
  })
}
