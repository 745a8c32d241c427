import type { Explicit } from '../../core/host.js'
import type { PathPattern, Rule, RuleContext } from '../../core/index.js'
import { demand, refuse, TEXT } from '../define/options.js'
import { AS_CONDITION, checkRuleOptions, define, type RuleOptions } from '../define/rule.js'
import { after, isAsync, issuesOf, marksOf, timingOf } from '../define/verdict.js'
import { all, toRules, type RuleList } from './all.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The other field is judged as it stands, even while this one is being typed. */
const asCondition = (
  other: string,
  context: RuleContext,
): RuleContext & { [AS_CONDITION]: string } => ({
  path: context.path,
  get: (path) => context.get(path),
  labelOf: (path) => context.labelOf(path),
  rulesOf: (path) => context.rulesOf?.(path) ?? [],
  get data() {
    return context.data
  },
  get signal() {
    return context.signal
  },
  typing: false,
  [AS_CONDITION]: other,
})

/**
 * While the field at `path` meets `condition`, this one must meet `then`. A blank meets no
 * built-in rule but `absent`.
 *
 * @example
 * const rules = { state: when('country', oneOf(['US']), [required(), usState()]) }
 */
export function when<Data = any>(
  path: PathPattern<Explicit<Data>>,
  condition: RuleList<Data>,
  then: RuleList<Data>,
  options?: RuleOptions<Data>,
): Rule<any, Data>
export function when(
  path: string,
  condition: RuleList,
  then: RuleList,
  options: RuleOptions = {},
): Rule {
  demand('when', 'the path', path, TEXT)
  checkRuleOptions('when', options, {})
  if (condition == null || then == null) refuse('when', 'give a path, a condition and a rule')
  const test = all(toRules('when', [condition]))
  const consequence = all(toRules('when', [then]))
  const check: Rule = (value, context) =>
    after(test(context.get(path), asCondition(path, context)), (verdict) => {
      const issues = issuesOf(verdict)
      if (issues.some((issue) => typeof issue === 'boolean')) {
        refuse(
          'when',
          'the condition answered true or false, but must be a rule. For a test, use "if"',
        )
      }
      return issues.length ? undefined : consequence(value, context)
    })
  // An async condition cannot say at once whether the field is required.
  const required: Rule['required'] = (value, context) =>
    test(context.get(path), asCondition(path, context)) === undefined &&
    consequence.required!(value, context)
  const demands = consequence.required && !isAsync(test) ? { required } : {}
  return define(options, check, [timingOf(test), marksOf([consequence]), demands])
}
