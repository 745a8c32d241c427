import isAbaRouting from 'validator/lib/isAbaRouting.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { plainCode, ungroup } from '../reading/text.js'
import { defaultOf } from './commonjs.js'

/**
 * A US bank's nine-digit ABA routing number, with a right check digit.
 *
 * @example
 * routingNumber()
 */
export function routingNumber<Data = Untyped>(
  options: RuleOptions<Data> = {},
): Rule<Untyped, Data> {
  checkRuleOptions('routingNumber', options, {})
  return defineFormat(options, {
    longest: 20,
    plain: plainCode,
    test: (text) => /[1-9]/.test(text) && defaultOf(isAbaRouting)(ungroup(text)),
    stray: /[^\d\s\p{Pd}]|(\d\D*){10}/u,
    issue: () => fault('routingNumber', 'must be a valid routing number'),
  })
}
