import type { Explicit } from '../../core/host.js'
import type { IssueInput, PathPattern, Rule, RuleContext } from '../../core/index.js'
import { isBlank, isMissing } from '../reading/value.js'
import { withCause } from './cause.js'
import { fault, invalid } from './english.js'
import { checkOptions, either, FLAG, FUNCTION, TEXT, type Expectations } from './options.js'
import { after, issuesOf, marksOf, type Marks } from './verdict.js'

/** Data or a value of which no type is known. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export type Untyped = any

/** A test, or the path of a field that must be filled in or ticked. */
type Condition<Data = Untyped> =
  | boolean
  | PathPattern<Explicit<Data>>
  | ((value: Untyped, context: RuleContext<Explicit<Data>>) => boolean)

/** What every rule takes. In `Rules<Data>`, the paths in `if` and `unless` are checked. */
export interface RuleOptions<Data = Untyped> {
  /**
   * Replaces the built-in wording, whatever the form's language: a text, or a function of the
   * issue.
   */
  message?: IssueInput['message']
  /**
   * The rule applies only while this holds: a boolean, a function `(value, context) => boolean`, or
   * the path of a field that is filled in or ticked.
   */
  if?: Condition<Data>
  /** The rule does not apply while this holds. It takes the same values as `if`. */
  unless?: Condition<Data>
}

export type OwnOptions<Options> = Expectations<Omit<Options, keyof RuleOptions>>

export const MESSAGE = /* @__PURE__ */ either(TEXT, FUNCTION)
const CONDITION = /* @__PURE__ */ either(FUNCTION, [TEXT[0], 'a path'], FLAG)

export function checkRuleOptions<Options extends RuleOptions>(
  name: string,
  options: Options,
  own: OwnOptions<Options>,
) {
  checkOptions(name, options, { ...own, message: MESSAGE, if: CONDITION, unless: CONDITION })
}

function holds(condition: Condition, value: unknown, context: RuleContext) {
  if (typeof condition === 'function') return condition(value, context)
  if (typeof condition === 'boolean') return condition
  const other = context.get(condition)
  return !!other && !isMissing(other)
}

/** Makes a rule of a check, with the options that every rule takes and the marks of its parts. */
export function define(options: RuleOptions, check: Rule, parts: readonly Marks[] = []): Rule {
  const { message, if: only = true, unless = false } = options
  const rule: Rule = (value, context) => {
    if (!holds(only, value, context) || holds(unless, value, context)) return
    const verdict = check(value, context)
    if (!message) return verdict
    return after(verdict, (answer) => {
      const [first] = issuesOf(answer)
      return first && { ...first, message, custom: true }
    })
  }
  const demands =
    only === false || unless === true ? [] : parts.flatMap((part) => part.required ?? [])
  if (demands.length) {
    rule.required = (value, context) =>
      holds(only, value, context) &&
      !holds(unless, value, context) &&
      demands.some((test) => test(value, context))
  }
  return Object.assign(rule, marksOf(parts))
}

/** Marks the context of a rule that `when` uses as its condition, with the path that it is about. */
export const AS_CONDITION = /* @__PURE__ */ Symbol('condition')

export const judgedPath = (context: RuleContext & { [AS_CONDITION]?: string }) =>
  context[AS_CONDITION] ?? context.path

/** Lets a blank by. As a condition it is not met, though: a blank is no email address. */
export const skipBlank =
  (check: Rule): Rule =>
  (value, context) => {
    if (!isBlank(value)) return check(value, context)
    return AS_CONDITION in context ? invalid() : undefined
  }

export const textOf = (value: unknown) =>
  typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)
    ? String(value)
    : undefined

interface Format {
  /** No valid text is longer. It also keeps long text from another package's patterns. */
  longest?: number
  /** Brings the spellings that the format takes to one, which the other members get. */
  plain?(text: string): string
  test(text: string, context: RuleContext): boolean
  /** Finds what no more typing can mend. Without it, `test` decides while typing too. */
  stray?: RegExp
  /** `text` is what failed `test`, if it came to that. */
  issue(text?: string): IssueInput
  /** Further checks, on text that has passed `test`. */
  refine?(text: string): IssueInput | undefined
}

/** Makes a rule for text that has to be spelled a certain way. */
export function defineFormat(options: RuleOptions, format: Format): Rule {
  const { longest = Infinity, plain = String, test, stray, issue, refine } = format
  const check: Rule = (value, context) => {
    const typed = textOf(value)
    if (typed === undefined || typed.length > longest) return issue()
    const text = plain(typed)
    if (context.typing && stray) {
      const mayBelong = (mended: string) => !stray.test(mended)
      return mayBelong(text) ? undefined : withCause(issue(), text || typed, mayBelong)
    }
    if (test(text, context)) return refine?.(text)
    // A pasted space cannot be seen, so the message has to point at it.
    const trimmed = text.trim()
    return trimmed && trimmed !== text && test(trimmed, context)
      ? fault('whitespace', 'must not begin or end with a space')
      : withCause(issue(text), text || typed, (mended) => test(mended, context))
  }
  return define(options, skipBlank(check))
}
