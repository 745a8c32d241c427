import type { IssueInput, Rule, RuleContext, Verdict } from '../../core/index.js'
import { eitherMessage, UNLABELLED } from '../define/english.js'
import { refuse } from '../define/options.js'
import { define, type Untyped } from '../define/rule.js'
import { after, isAsync, issuesOf, marksOf, type Eventually } from '../define/verdict.js'
import { splitOptions, type RulesThenOptions } from './all.js'

function combine(issues: IssueInput[], value: unknown, { path }: RuleContext): IssueInput {
  const worded = (label: string | undefined) =>
    issues.map(({ code = 'custom', params = {}, custom = false, message }) => ({
      code,
      params,
      custom,
      message:
        typeof message === 'string' ? message : message({ code, params, path, label, value }),
    }))
  return {
    code: 'any',
    // A catalogue words each alternative in its own language.
    params: { issues: worded(UNLABELLED) },
    message: ({ label }) =>
      eitherMessage(
        worded(label).map(({ message }) => message),
        label || UNLABELLED,
      ),
    ...(issues.some((issue) => issue.incomplete) && { incomplete: true }),
  }
}

/**
 * At least one rule passes. They are tried one by one, the async ones last. Options come last.
 *
 * @example
 * any(email(), phone(), { message: 'Enter an email address or a phone number' })
 */
export function any<Data = Untyped>(...given: RulesThenOptions<Data>): Rule<Untyped, Data>
export function any(...given: RulesThenOptions): Rule {
  const [rules, options] = splitOptions('any', given)
  if (!rules.length) refuse('any', 'give at least one rule')
  rules.sort((a, b) => Number(isAsync(a)) - Number(isAsync(b)))
  const check: Rule = (value, context) => {
    const attempt = (failures: IssueInput[]): Eventually<Verdict> => {
      const rule = rules[failures.length]
      if (!rule) return combine(failures, value, context)
      return after(rule(value, context), (verdict) => {
        const issues = issuesOf(verdict)
        if (!issues.length) return undefined
        // What is no issue must not count as a pass, so it goes to the form, which refuses it.
        return issues[0]?.message ? attempt([...failures, issues[0]]) : verdict
      })
    }
    return attempt([])
  }
  // One rule that takes a blank is enough to make the field optional.
  const isOptional = rules.some((rule) => !rule.required)
  return define(options, check, isOptional ? [marksOf(rules)] : rules)
}
