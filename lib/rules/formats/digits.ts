import isNumeric from 'validator/lib/isNumeric.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { defaultOf } from './commonjs.js'

/**
 * Only the digits 0 to 9, with no sign or separator.
 *
 * @example
 * constrain({ rules: { pin: digits() } })
 */
export function digits<Data = Untyped>(options: RuleOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('digits', options, {})
  return defineFormat(options, {
    test: (text) => defaultOf(isNumeric)(text, { no_symbols: true }),
    issue: () => fault('digits', 'must contain only the digits 0 to 9'),
  })
}
