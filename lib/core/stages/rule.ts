import type { Verdict } from '../issue.js'
import type { Join, PathPattern, PatternInside, ValueSeenFrom, ValueUnder } from '../paths.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

// `in out` spares the compiler from comparing all the paths whenever it meets an untyped rule.

/** `At` is the pattern that the rule is for, which tells `get` a row's value from a list of them. */
export interface RuleContext<in out Data = any, in out At extends string = any> {
  /** The path being checked, relative to the scope of the stage. */
  readonly path: string
  /**
   * Reads another field of the scope. The rule runs again when that field changes.
   * A `*` stands for the checked path's own segment, so `rows.*.min` is "in this row"; where the
   * checked path has none, the result is a flat list of every match.
   */
  get: unknown extends Data ? (path: string) => unknown : Getter<Data, At>
  /** The scope's data. Whatever the rule reads from it is tracked, as with `get`. */
  readonly data: Data
  /** The label that the stage was given for a path. */
  labelOf(path: string): string | undefined
  /** The rules that the stage has for a path, or for any match of a pattern. A `*` is as in `get`. */
  rulesOf?(path: string): readonly Rule[]
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal
  /** True beneath a `Constraint`: object only to text that more typing cannot make valid. */
  readonly typing: boolean
}

export type Getter<Data, At extends string> = <P extends PathPattern<Data>>(
  path: P,
) => ValueSeenFrom<Data, P, At>

/**
 * Checks one value: returns what is wrong with it, or nothing.
 *
 * @example
 * const even: Rule<number> = (value) => (value % 2 ? 'Enter an even number' : undefined)
 */
export interface Rule<in Value = any, in out Data = any, in out At extends string = any> {
  /**
   * Returns a message, an issue or a list of them, or nothing if the value is valid. It may return
   * a promise.
   */
  (value: Value, context: RuleContext<Data, At>): Verdict | PromiseLike<Verdict>
  /** Runs only after the field's other rules pass. An `async` function needs no such mark. */
  async?: boolean
  /** Milliseconds without typing before it runs. Implies `async`. */
  debounce?: number
  /**
   * Runs again at submit, even for a value that it has judged. `processSubmission` runs it once, or
   * twice if it is async and the request changes its value.
   */
  recheck?: boolean
  /** Whether it demands a value now. This sets `meta.required`. */
  required?: (value: Value, context: RuleContext<Data, At>) => boolean
}

/**
 * Rules by pattern, or nested like the data. The key `''` is the enclosing list or object itself.
 * In a list of rules, an object holds the rules of each row.
 */
export type Rules<Data = any> = unknown extends Data
  ? UntypedRules
  : RulesIn<Data, '', PathPattern<Data>>

type Off = false | null | undefined

export interface UntypedRules {
  readonly [pattern: string]: Rule | UntypedRules | Off | readonly (Rule | UntypedRules | Off)[]
}

type RulesIn<Data, At extends string, Patterns extends string> = {
  readonly [P in Patterns]?: RulesFor<Data, Join<At, P>, ValueUnder<Data, Join<At, P>>>
}

/** Most values have no parts, and are spared the work of nested rules. */
type RulesFor<Data, At extends string, Value> = unknown extends Value
  ? UntypedRules[string]
  : [Extract<Value, object>] extends [never]
    ? Entry<Rule<Value, Data, At>>
    : Entry<Rule<Value, Data, At>, Nested<Data, At>, Nested<Data, Join<At, `${number}`>>>

type Entry<Own, Inside = never, InRows = never> =
  Own | Inside | Off | readonly (Own | InRows | Off)[]

/** A bare index is left out: the compiler would mistake the items of a list of rules for such keys. */
type Nested<Data, At extends string> = RulesIn<
  Data,
  At,
  Exclude<PatternInside<ValueUnder<Data, At>>, `${number}`>
>
