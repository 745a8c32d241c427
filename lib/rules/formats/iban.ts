import isIBAN, { locales } from 'validator/lib/isIBAN.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions } from '../define/rule.js'
import { alternatives, fault } from '../define/english.js'
import { among, listOf } from '../define/options.js'
import { ungroup } from '../reading/text.js'
import { defaultOf } from './commonjs.js'

export interface IbanOptions extends RuleOptions {
  /** Two-letter codes, in capitals. By default, every country that has IBANs. */
  countries?: readonly string[]
}

const STRAY = /[^a-zA-Z\d\s\p{Pd}]/u

/**
 * An IBAN with its country's layout and right check digits, grouped or not.
 *
 * @example
 * iban({ countries: ['DE', 'AT'] })
 */
export function iban(options: IbanOptions = {}): Rule {
  checkRuleOptions('iban', options, { countries: listOf(among(locales)) })
  const countries = options.countries && [...options.countries]
  return defineFormat(options, {
    longest: 64,
    test: (text) => !STRAY.test(text) && defaultOf(isIBAN)(ungroup(text)),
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
