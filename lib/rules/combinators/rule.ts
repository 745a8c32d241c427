import type { Explicit } from '../../core/host.js'
import type { IssueInput, Rule, RuleContext } from '../../core/index.js'
import { COUNT, demand, FLAG, FUNCTION, OBJECT, TEXT } from '../define/options.js'
import {
  checkRuleOptions,
  define,
  MESSAGE,
  skipBlank,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { after, isAsync, readersOf, type Timing } from '../define/verdict.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- as in `Rule` */

/** The options of `configure`. */
export interface ConfigureOptions<Data = Untyped> extends RuleOptions<Data>, Timing {}

/** The options of `rule`. */
export interface PredicateOptions<Data = Untyped> extends ConfigureOptions<Data> {
  /**
   * The key under which a catalogue of messages has this error. Where it has none, `message` shows.
   */
  code?: string
  /** Values for the catalogue's template, such as `{ count: 3 }` for `{count}`. */
  params?: IssueInput['params']
}

const MARKS = { async: FLAG, debounce: COUNT, recheck: FLAG }

/**
 * Makes a rule of a test, which may be async. Like the built-in rules, it lets a blank by.
 *
 * @example
 * rule((name, { signal }) => isFree(name, signal), 'That name is taken', { debounce: 300 })
 */
export function rule<Value = any, Data = any, At extends string = any>(
  predicate: (value: Value, context: RuleContext<Data, At>) => boolean | PromiseLike<boolean>,
  message: IssueInput['message'],
  options?: PredicateOptions<Data>,
): Rule<Value | null | undefined, Data, At>
export function rule(
  predicate: (value: unknown, context: RuleContext) => boolean | PromiseLike<boolean>,
  message: IssueInput['message'],
  options: PredicateOptions = {},
): Rule {
  demand('rule', 'the predicate', predicate, FUNCTION)
  demand('rule', 'the message', message, MESSAGE)
  checkRuleOptions('rule', options, { ...MARKS, code: TEXT, params: OBJECT })
  const { code, params = {} } = options
  const issue = code ? { code, params, message } : { code: 'custom', params, message, custom: true }
  const check: Rule = (value, context) =>
    after(predicate(value, context), (passed) => (passed ? undefined : issue))
  return define(options, skipBlank(check), [predicate as Timing, options])
}

/**
 * A copy of any rule with `debounce`, `recheck`, `async`, `message`, `if` or `unless`.
 *
 * @example
 * configure(async (code) => (await lookUp(code)).problem, { debounce: 300, recheck: true })
 */
export function configure<Value = any, Data = any, At extends string = any>(
  rule: Rule<Value, Explicit<Data>, At>,
  options: ConfigureOptions<Data>,
): Rule<Value, Data, At>
export function configure(rule: Rule, options: ConfigureOptions): Rule {
  demand('configure', 'the rule', rule, FUNCTION)
  checkRuleOptions('configure', options, MARKS)
  const { async = isAsync(rule), debounce = rule.debounce, recheck = rule.recheck } = options
  return define(options, rule, [
    { async, debounce, recheck, readers: readersOf([rule]), required: rule.required },
  ])
}
