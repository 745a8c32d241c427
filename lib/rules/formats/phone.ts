import type { Rule } from '../../core/index.js'
import { withoutInvisible } from '../../core/text/characters.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { FLAG } from '../define/options.js'
import { plainCode } from '../reading/text.js'

/** The options of `phone`. */
export interface PhoneOptions<Data = Untyped> extends RuleOptions<Data> {
  /** The number must begin with `+` and its country code. */
  international?: boolean
}

export const PHONE_STRAY = /[^\d\s\p{Pd}+()./]/u

/** A phone's list of contacts copies a number with direction marks around it. */
export const plainPhone = (text: string) => plainCode(withoutInvisible(text))

/** The digits and any leading `+`, without the `(0)` that is dialled only from inside a country. */
export const dialled = (text: string) =>
  text
    .replace(/[\p{Zs}\p{Pd}./]/gu, '')
    .replace(/^(\+\d+)\(0\)/, '$1')
    .replace(/\((\+?\d+)\)/g, '$1')

/**
 * Has the shape of a phone number of any kind and country: 6 to 15 digits, grouped in any way.
 *
 * @example
 * phone({ international: true })
 */
export function phone<Data = Untyped>(options: PhoneOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('phone', options, { international: FLAG })
  const { international } = options
  return defineFormat(options, {
    longest: 40,
    plain: plainPhone,
    test: (text) =>
      (international ? /^\+[1-9]\d{6,14}$/ : /^(\+[1-9]\d{6,14}|\d{6,15})$/).test(dialled(text)),
    stray: PHONE_STRAY,
    issue: () =>
      international
        ? fault(
            'phone.international',
            'must be a phone number that begins with + and a country code',
          )
        : fault('phone', 'must be a phone number'),
  })
}
