import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'

const STRAY = /[^\p{L}\p{M}\p{N}\p{P}\p{Zs}\p{Join_Control}°№〒+´`]|[@{}]/u

/**
 * One line of an address, in any script. It needs a letter, but no house number: many have none.
 *
 * @example
 * streetLine()
 */
export function streetLine<Data = Untyped>(options: RuleOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('streetLine', options, {})
  return defineFormat(options, {
    test: (text) => /\p{L}/u.test(text) && !STRAY.test(text),
    stray: STRAY,
    issue: () => fault('streetLine', 'must be a street address'),
  })
}
