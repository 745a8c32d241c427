import { countrySpecs, isValidIBAN } from 'ibantools'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { alternatives, fault } from '../define/english.js'
import { among, listOf } from '../define/options.js'
import { plainCode, ungroup } from '../reading/text.js'

/** The options of `iban`. */
export interface IbanOptions<Data = Untyped> extends RuleOptions<Data> {
  /**
   * The countries that pass, in capitals, such as `['DE', 'AT']`. By default, all that have IBANs.
   */
  countries?: readonly string[]
}

const STRAY = /[^a-zA-Z\d\s\p{Pd}]/u

/**
 * An IBAN with its country's layout and right check digits, grouped or not.
 *
 * @example
 * iban({ countries: ['DE', 'AT'] })
 */
export function iban<Data = Untyped>(options: IbanOptions<Data> = {}): Rule<Untyped, Data> {
  const known = Object.keys(countrySpecs).filter((code) => countrySpecs[code]!.chars)
  checkRuleOptions('iban', options, { countries: listOf(among(known)) })
  const countries = options.countries && [...options.countries]
  return defineFormat(options, {
    longest: 64,
    plain: (text) => plainCode(text).replace(/^IBAN:?/i, ''),
    test: (text) => !STRAY.test(text) && isValidIBAN(ungroup(text).toUpperCase()),
    stray: STRAY,
    issue: () => fault('iban', 'must be a valid IBAN'),
    refine: (text) =>
      !countries || countries.includes(ungroup(text).slice(0, 2).toUpperCase())
        ? undefined
        : fault('iban.country', `must be an IBAN that begins with ${alternatives(countries)}`, {
            countries,
          }),
  })
}
