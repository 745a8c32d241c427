import type { Verdict } from '../issue.js'

export interface RuleContext {
  /** The path being checked, relative to the scope of the stage. */
  readonly path: string
  /**
   * Reads another field of the scope. The rule runs again when that field changes.
   * A `*` stands for the checked path's own segment, so `rows.*.min` is "in this row"; where the
   * checked path has none, the result is a flat list of every match.
   */
  get(path: string): unknown
  /** The scope's data. Whatever the rule reads from it is tracked, as with `get`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a rule knows its own form's shape
  readonly data: any
  /** The label that the stage was given for a path. */
  labelOf(path: string): string | undefined
  /** The rules that the stage has for a path, or for any match of a pattern. A `*` is as in `get`. */
  rulesOf?(path: string): readonly Rule[]
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal
  /** True beneath a `Constraint`: object only to text that more typing cannot make valid. */
  readonly typing: boolean
}

/**
 * Checks one value: returns what is wrong with it, or nothing.
 *
 * @example
 * const even: Rule<number> = (value) => (value % 2 ? 'Enter an even number' : undefined)
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- lets `(value: string) => …` be a Rule
export interface Rule<Value = any> {
  (value: Value, context: RuleContext): Verdict | PromiseLike<Verdict>
  /** Runs only after the field's other rules pass. An `async` function needs no such mark. */
  async?: boolean
  /** Milliseconds without typing before it runs. Implies `async`. */
  debounce?: number
  /** Runs again at submit, even for a value that it has judged. */
  recheck?: boolean
  /** Whether it demands a value now. This sets `meta.required`. */
  required?(value: Value, context: RuleContext): boolean
}

/**
 * Rules by pattern, or nested like the data. The key `''` is the enclosing list or object itself.
 * In a list of rules, an object holds the rules of each row.
 */
export interface Rules {
  readonly [pattern: string]:
    Rule | Rules | readonly (Rule | Rules | false | null | undefined)[] | false | null | undefined
}
