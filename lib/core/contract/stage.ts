import { advice } from '../advice.js'
import { ANY, parsePattern } from '../data/path.js'
import type { Verdict } from '../issue.js'
import type {
  ByPath,
  CheckedPatch,
  Explicit,
  IfGeneric,
  Path,
  PatternList,
  Trusted,
  ValuesByPath,
} from '../paths.js'
import { madeOf } from './written.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- a stage knows the shape of its own form */

/** Values keyed by path: `{ 'address.city': 'Oslo' }`. With `Data`, the paths and values are checked. */
export type Patch<Data = any> = unknown extends Data ? Record<string, any> : ValuesByPath<Data>

/** What is wrong, keyed by path. `''` is the scope itself, and at the root the whole form. */
export type Verdicts<Data = any> = ByPath<Data, Verdict>

/**
 * What started a change: a person's `'input'`, an `update` from `'code'`, the check at `'submit'`,
 * an undo or a restored draft (`'history'`), or `processSubmission` (`'server'`).
 */
export type Source = 'input' | 'code' | 'submit' | 'history' | 'server'

/**
 * How a change ended. `'failed'` means that a stage reported an error, `'blocked'` that a stage
 * dropped it, and `'superseded'` that something newer took its place.
 */
export type Outcome = 'committed' | 'failed' | 'blocked' | 'superseded'

/** The fourth argument of a stage. Every path here is relative to the scope of the stage. */
export interface StageContext<Data = any> {
  /** The scope's data as committed. */
  readonly current: Data
  /** The scope's data as it would be with this change and all that the stage holds. */
  readonly next: Data
  /** One value of `current`, without building the rest. */
  currentAt(path: string): unknown
  /** One value of `next`, without building the rest. */
  nextAt(path: string): unknown
  /** Whether the value at a path would differ, be it set itself, by a parent or by a child. */
  changes(path: string): boolean
  /** Whether the change names a value for a path, even one that is there already. */
  sets(path: string): boolean
  /** Whether a stage computes the value at a path, so that no change can choose it. */
  isComputed(path: string): boolean
  /**
   * The values that this stage failed earlier, by path. Give them to `update` once they are valid.
   */
  readonly held: Patch
  /** The paths at which this stage now has an error or a warning. */
  readonly reported: readonly string[]
  /** For each list that this change reorders: every row's old index, or `null` if it is new. */
  readonly rows: Readonly<Record<string, readonly (number | null)[]>>
  /** What started the change, such as `'input'` for typing. */
  readonly source: Source
  /**
   * True in `processSubmission`. The form then lasts for one change and the check that follows it,
   * so a stage need not prepare for later edits, and its check may rely on what it has just found.
   */
  readonly isRequest?: boolean
  /**
   * Aborted when the answer is no longer wanted, as after a newer keystroke. Give it to `fetch`.
   */
  readonly signal: AbortSignal
  /** Aborted when waiting should end: on blur, submit and unmount, and always on the server. */
  readonly flush: AbortSignal
  /** Drops the change. Name the paths at fault for the audit trail and the server's errors. */
  block(paths?: readonly string[]): void
  /** Like `fail`, but holds nothing and never stops a submit. */
  warn(warnings: Verdicts): void
  /**
   * Calls the stage again, with the value at `dependent`, when one of `paths` changes. Without
   * `dependent`, that goes for each path of this change. It replaces the last list for that path.
   */
  watch(paths: readonly string[], dependent?: string): void
  /** Whether the person has edited or left the field, or tried to submit. */
  touched(path: string): boolean
  /** Whether this call is for a submit, or for a `check()`, that covers the path. */
  due(path: string): boolean
  /**
   * The stage's own memory for a path. It moves with a row, and is dropped on reset, load and
   * unmount, when any RxJS `Subscription` in it is unsubscribed. Without a path, the memory of
   * this one call, which its `confirm` gets too.
   */
  memo(path?: string): Map<unknown, unknown>
}

/** What a stage's `derive` gets. Every path is relative to the scope of the stage. */
export interface DeriveContext {
  /** The paths that are being written. It is `['']` the first time, and after a load. */
  readonly altered: readonly string[]
  /** The paths at which the stage has failed before. */
  readonly failed: readonly string[]
  /** `true` for a change, which a throw will fail. `false` for a load or the like: call `fail`. */
  readonly canFail: boolean
  /** A `Map` of the stage's own, which is kept between calls. */
  readonly memo: Map<unknown, unknown>
  /** One value as it is being committed, with what has been `set` so far. */
  nextAt(path: string): unknown
  /** Adds a value to the commit. */
  set(path: string, value: unknown): void
  /** Removes a value and shows an error there, which refuses a submit. `cause` goes to `onError`. */
  fail(path: string, cause?: unknown): void
}

/** A stage's options: the props of a `Middleware`, or the first argument of `defineStage`. */
export interface StageOptions {
  /** What errors, events and the inspector call the stage. By default, its function's name. */
  name?: string
  /** Milliseconds to wait for an answer: 30,000 with a promise, 2,000 without. */
  timeout?: number
  /**
   * Patterns, such as `['email']`. The stage is called only for changes to them, and `data` holds
   * only the matching part. The rest of the change is passed, held or blocked along with that part.
   */
  fields?: readonly string[]
  /**
   * For a stage in a form's `use` or on the server: the path that its own paths start from, as if
   * it stood in `<Scope field={scope}>`.
   */
  scope?: string
  /** With `scope`: the text that goes before a field's label in messages, such as `'Billing'`. */
  label?: string
  /** Also call the stage at submit. What it passes then goes to `onSubmit`, uncommitted. */
  checkOnSubmit?: boolean
  /** Also call the stage when the person leaves a field that they did not edit. */
  checkOnBlur?: boolean
  /** When this value changes, the stage is called again for what it holds or has an error for. */
  revision?: unknown
  /** Whether the field at a path should be read-only. */
  locks?(path: string): boolean
  /** Whether the field at a path must be filled in. `valueAt` reads the scope's data. */
  requires?(path: string, valueAt: (path: string) => unknown): boolean
  /**
   * Returns the errors that a submit would find synchronously, at `paths` or in the whole scope.
   * The form calls it for `canSubmit`, and to reword errors after a render, so it must have no side
   * effects.
   */
  review?(context: StageContext, paths?: readonly string[]): Verdicts
  /**
   * Adds values to a commit. It is called synchronously for every write in the scope, loads
   * included.
   */
  derive?(context: DeriveContext): void
  /** Patterns of what `derive` sets. Such a value is locked, never dirty, and dropped from a post. */
  computes?: readonly string[]
  /**
   * Called just before the commit, if the change had to wait after this stage passed it. Return
   * `true` if it may still commit.
   */
  confirm?(data: Patch, context: StageContext): boolean
}

/**
 * One step of the pipeline. It passes a change on with `update`, fails it with `fail`, or drops it
 * with `context.block()`. Given an `Error`, `fail` counts as throwing it.
 *
 * @example
 * const lowerCase: Stage = (data, update) => update({ ...data, email: data.email.toLowerCase() })
 */
export interface Stage<Data = any> extends StageOptions {
  /** Answers for one change. `data` holds only what the change sets, keyed by path. */
  (
    data: Patch,
    update: PassOn<Data>,
    fail: (errors: Verdicts | Error) => void,
    context: StageContext<Data>,
  ): unknown
}

/** A stage's `update`. It checks the paths that are written out. */
export interface PassOn<Data> {
  <const Given extends Patch, Trust extends IfGeneric<Path<Data> | keyof Given> = Trusted>(
    /** Passes these values, keyed by path, to the next stage. */
    data: CheckedPatch<Data, Given, Trust>,
  ): void
  /** With a member, the compiler does not compare paths, so a stage for part of a type suits all of it. */
  readonly length: number
}

/**
 * Gives a stage its options, for a form's `use` or for the server.
 *
 * @example
 * const trim = defineStage({ name: 'trim', fields: ['code'] }, ({ code }, update) =>
 *   update({ code: code.trim() }),
 * )
 */
export function defineStage<Data = any>(
  options: Omit<StageOptions, 'fields'> & { fields?: PatternList<Explicit<Data>> },
  run: Stage<Data>,
): Stage<Data>
export function defineStage(options: Omit<StageOptions, 'fields'>, run: Stage): Stage {
  const stage: Stage = (...args) => run(...args)
  // `Object.assign` cannot set the name, which is read-only on a function.
  const { name = run.name, ...rest } = options
  const given = Object.entries(rest).filter(([, value]) => value !== undefined)
  Object.assign(stage, run, Object.fromEntries(given))
  assertPaths(stage)
  return madeOf(run, Object.defineProperty(stage, 'name', { value: name }))
}

export function assertStage(stage: unknown, owner: string): asserts stage is Stage {
  if (typeof stage === 'function') return assertPaths(stage as Stage)
  throw new TypeError(
    `${owner} must be a function, but is ${typeof stage}.${advice('stageFunction')}`,
  )
}

function assertPaths({ fields = [], scope }: StageOptions) {
  if (scope && parsePattern(scope).includes(ANY)) {
    throw new TypeError(`The scope "${scope}" is no single path.${advice('scopeWithStar')}`)
  }
  if (Array.isArray(fields)) return fields.forEach(parsePattern)
  throw new TypeError(`A stage's fields must be a list, but is ${typeof fields}. Write ['email'].`)
}
