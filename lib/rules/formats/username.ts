import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'

const STRAY = /[^\w.-]/

/**
 * A to Z, digits and `_`, with single dots or hyphens between them.
 *
 * @example
 * const rules = { login: [username(), length({ min: 3, max: 20 })] }
 */
export function username<Data = Untyped>(options: RuleOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('username', options, {})
  return defineFormat(options, {
    test: (text) => !STRAY.test(text) && !/^[.-]|[.-]([.-]|$)/.test(text),
    stray: STRAY,
    issue: () =>
      fault('username', 'must have only A to Z, digits and "_", with "." or "-" between them'),
  })
}
