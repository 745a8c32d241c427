import type { Explicit } from '../../core/host.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, define, type RuleOptions, type Untyped } from '../define/rule.js'
import { demand, FUNCTION, OBJECT } from '../define/options.js'
import { after, isAsync, issuesOf, together } from '../define/verdict.js'

type Entry<Data> = Rule<Untyped, Explicit<Data>> | false | null | undefined

/** A rule, or a list of them. `false` and nothing are left out, so `isAdmin && rule` works. */
export type RuleList<Data = Untyped> = Entry<Data> | readonly Entry<Data>[]

export type RulesThenOptions<Data = Untyped> =
  RuleList<Data>[] | [...RuleList<Data>[], RuleOptions<Data>]

export function toRules(name: string, lists: readonly unknown[]): Rule[] {
  const rules = lists.flat().filter((rule) => rule !== false && rule != null)
  for (const rule of rules) demand(name, 'each rule', rule, FUNCTION)
  return rules as Rule[]
}

export function splitOptions(name: string, given: RulesThenOptions): [Rule[], RuleOptions] {
  const hasOptions = OBJECT[0](given.at(-1))
  const options = (hasOptions ? given.at(-1) : {}) as RuleOptions
  checkRuleOptions(name, options, {})
  return [toRules(name, hasOptions ? given.slice(0, -1) : given), options]
}

/**
 * Every rule passes; the issues of all that do not are reported. Async rules run only once the
 * others pass. Options come last.
 *
 * @example
 * all(required(), email(), { if: 'wantsNewsletter' })
 */
export function all<Data = Untyped>(...given: RulesThenOptions<Data>): Rule<Untyped, Data>
export function all(...given: RulesThenOptions): Rule {
  const [rules, options] = splitOptions('all', given)
  const check: Rule = (value, context) => {
    const run = (async: boolean) => {
      const due = rules.filter((rule) => isAsync(rule) === async)
      return after(together(due.map((rule) => () => rule(value, context))), (verdicts) => {
        const issues = verdicts.flatMap(issuesOf)
        return issues.length ? issues : undefined
      })
    }
    return after(run(false), (issues) => issues ?? run(true))
  }
  return define(options, check, rules)
}
