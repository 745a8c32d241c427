import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'

// Besides apostrophes and hyphens: the marks that part names in Catalan, Japanese, Hebrew, Tibetan.
const STRAY = /[^\p{L}\p{M}\p{Zs}\p{Pd}\p{Join_Control}'‘’´`.,·‧・･＝׳״་]/u

/**
 * A person's name in any script, with spaces, apostrophes, hyphens, full stops and commas.
 *
 * @example
 * personName()
 */
export function personName<Data = Untyped>(options: RuleOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('personName', options, {})
  return defineFormat(options, {
    test: (text) => /\p{L}/u.test(text) && !STRAY.test(text),
    stray: STRAY,
    issue: () => fault('personName', 'must be a name, without digits or symbols'),
  })
}
