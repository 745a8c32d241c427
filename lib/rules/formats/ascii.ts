import isAscii from 'validator/lib/isAscii.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { defaultOf } from './commonjs.js'

/**
 * Only ASCII characters.
 *
 * @example
 * ascii()
 */
export function ascii<Data = Untyped>(options: RuleOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('ascii', options, {})
  return defineFormat(options, {
    test: (text) => defaultOf(isAscii)(text),
    issue: () => fault('ascii', 'must contain only ASCII characters'),
  })
}
