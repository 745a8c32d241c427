import type { Explicit } from '../../core/host.js'
import type { PathPattern, IssueInput, Rule } from '../../core/index.js'
import { checkRuleOptions, define, type RuleOptions } from '../define/rule.js'
import { TOTAL } from '../define/english.js'
import { demand, either, listOf, refuse, TEXT } from '../define/options.js'
import { after, issuesOf, readersAt, readersOf, timingOf } from '../define/verdict.js'
import { isBlank } from '../reading/value.js'
import { sum, toDecimal } from '../reading/decimal.js'
import { readWith } from '../reading/typed-number.js'
import { all, toRules, type RuleList } from './all.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

function aboutTotal(issue: IssueInput, total: number | undefined): IssueInput {
  const { message, custom, params } = issue
  return {
    ...issue,
    params: { ...params, sum: Number.isFinite(total) ? total : null },
    message:
      custom || typeof message !== 'function'
        ? message
        : (read) => message({ ...read, label: TOTAL }),
  }
}

/**
 * Applies a rule to the exact sum of some fields. Blanks are left out, and a sum of nothing is
 * blank. A field that is no number makes the sum `NaN`, which `number` refuses. Text is read in the
 * locale of its field's rules, or else in that of `rule`.
 *
 * @example
 * const rules = { rows: sumOf('rows.*.percent', number({ equalTo: 100 })) }
 */
export function sumOf<Data = any>(
  paths: PathPattern<Explicit<Data>> | readonly PathPattern<Explicit<Data>>[],
  rule: RuleList<Data>,
  options?: RuleOptions<Data>,
): Rule<any, Data>
export function sumOf(
  paths: string | readonly string[],
  rule: RuleList,
  options: RuleOptions = {},
): Rule {
  demand('sumOf', 'the paths', paths, either(TEXT, listOf(TEXT)))
  checkRuleOptions('sumOf', options, {})
  if (rule == null) refuse('sumOf', 'give the rule that the sum must meet')
  const inner = all(toRules('sumOf', [rule]))
  const check: Rule = (_, context) => {
    const terms = [paths].flat().flatMap((path) => {
      // The path may be that of a list of amounts.
      const own = [path, `${path}.*`].flatMap((one) => readersAt(one, context))
      const readers = own.length ? own : readersOf([inner])
      const values = [context.get(path)].flat().filter((value) => !isBlank(value))
      return values.map((value) =>
        toDecimal(typeof value === 'string' ? readWith(readers, value) : value),
      )
    })
    const numbers = terms.filter((term) => !!term)
    const readable = numbers.length === terms.length
    if (!readable && context.typing) return
    const total = terms.length ? (readable ? sum(numbers) : NaN) : undefined
    return after(inner(total, context), (verdict) => {
      const issues = issuesOf(verdict)
      return issues.length ? issues.map((issue) => aboutTotal(issue, total)) : undefined
    })
  }
  return define(options, check, [timingOf(inner)])
}
