import type { Observable } from 'rxjs'
import type { RowKeys } from '../data/rows.js'
import type { Issue, Messages } from '../issue.js'
import type { NewValue, Path, ValueAt } from '../paths.js'
import type { FormEvent, Origin } from './event.js'
import type { Outcome, Patch, Stage, Verdicts } from './stage.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the data of an untyped form */

/** The first message at each path. `''` is the whole form. */
export type Errors = Readonly<Record<string, string>>

/** When a field's error first shows: while typing, on leaving the field, or at submit. */
export type ShowErrors = 'change' | 'blur' | 'submit'

/** The second argument of `onChange`. */
export interface ChangeInfo {
  /** The paths whose values changed, such as `['address.city']`. */
  readonly paths: readonly string[]
  /** What caused the change, such as `'input'` for typing or `'load'` for a new record. */
  readonly source: Origin
}

/** The options of `submit()`. */
export interface SubmitOptions {
  /** The button that was pressed, or whatever you gave `submit()`. It reaches `onSubmit`. */
  submitter?: any
  /** A draft submit skips the checks and sends the committed data, even if there are errors. */
  draft?: boolean
}

/** The second argument of `onSubmit`. */
export interface SubmitContext<Output = any> extends Required<SubmitOptions> {
  /**
   * Fails the submit and shows errors by path; `''` is the whole form. Each error clears when its
   * field is edited, or at the next submit.
   *
   * @example
   * fail({ email: 'That address is taken' })
   */
  fail(errors: Verdicts): void
  /** The paths that differ from the data that was loaded. */
  readonly changed: readonly string[]
  /**
   * The changed part of the data, nested like it, for a PATCH request. A changed list is there
   * whole, and a removed path is `null`.
   */
  readonly edits: Edits<Output>
  /** The refused values that inputs show but the data lacks, by path. Store them with a draft. */
  readonly held: Patch
  /**
   * Makes the form pristine, apart from what was typed after the click. Give it the server's answer
   * to merge that. It does nothing if the form has switched records, loaded or reset meanwhile.
   */
  saved(record?: object): void
}

/** Some of `Data`, with `null` for what was removed. */
export type Edits<Data> = unknown extends Data
  ? any
  : Data extends readonly unknown[] | Date
    ? Data
    : Data extends object
      ? { [Key in keyof Data]?: Edits<Data[Key]> | null }
      : Data

/** What `submit()` resolves to: `ok` and the data that was sent, or else the errors. */
export type SubmitResult<Output = any> =
  | { readonly ok: true; readonly data: Output; readonly errors: Errors }
  | { readonly ok: false; readonly data?: undefined; readonly errors: Errors }

/** The options of `createForm`, which are also props of a `Form`. */
export interface FormOptions<Data = any, Output = Data> {
  /** The data to start with. It is read once, so a later value has no effect. */
  initialData?: Data
  /** Stages that every change passes, in this order, after those around its input. */
  use?: readonly Stage[]
  /** Called with the committed data after it changes, and after a reset or a load. */
  onChange?(data: Data, change: ChangeInfo): void
  /**
   * Called with the data once every check has passed. Return a promise to stay `submitting` until
   * it settles. If it throws or rejects, the message becomes the form's error, at the path `''`.
   */
  onSubmit?(data: Output, context: SubmitContext<Output>): unknown
  /** Called when a submit is refused, before the focus moves: scroll to a row, or open a tab. */
  onRefused?(errors: Errors): void
  /** Called with whatever a stage or a callback throws. The default is `console.error`. */
  onError?(error: unknown): void
  /**
   * The wording of errors, such as `german` or what `createMessages` returns. English by default.
   */
  messages?: Messages
  /** When a field's error first shows. The default is `'change'`, which is while typing. */
  showErrors?: ShowErrors
  /**
   * Keeps the errors of fields that unmount, so that they still refuse a submit: for tabs and
   * wizards.
   */
  keepErrors?: boolean
  /**
   * The field that identifies the record; `'id'` by default. When its value changes, the form drops
   * all edits and loads the new record. `null` turns that off.
   */
  recordKey?: string | null
  /**
   * For each list, the field that identifies its rows, as in `{ lines: 'sku' }`, or `null` for
   * none. The default is `'id'`.
   */
  rowKeys?: RowKeys
}

/** The state of the whole form, from `useFormState()` or `form.state`. */
export interface FormState {
  /** Some field shows another value than the one that was loaded or last saved. */
  readonly dirty: boolean
  /** There is no error now. An untouched field is not checked before submit: see `canSubmit`. */
  readonly valid: boolean
  /**
   * The synchronous rules and schemas of the whole form pass, no field has an error, and no submit
   * is running. Reading it shows no error, and the rules run for it only if it is read.
   */
  readonly canSubmit: boolean
  /** A change is waiting for a stage, such as a debounce or an async rule. */
  readonly pending: boolean
  /** A submit is running: its checks, or `onSubmit`. */
  readonly submitting: boolean
  /** The last submit went through. */
  readonly submitted: boolean
  /** The last submit was refused, by a check or by `onSubmit`. */
  readonly submitFailed: boolean
  /** How many submits have been tried, including those that were refused. */
  readonly submitCount: number
  /** The paths that differ from the data that was loaded. */
  readonly changed: readonly string[]
  /** The paths that both the person and a newer record have changed. */
  readonly conflicts: readonly string[]
  /** The paths of the fields that the person has left. */
  readonly touched: readonly string[]
  /** The paths of the mounted fields. */
  readonly fields: readonly string[]
}

/** The last argument of `update`. */
export interface UpdateOptions {
  /**
   * What stages see as `context.source`. With `'history'`, each path goes through the stages above
   * its own field, as in an undo.
   */
  source?: 'code' | 'input' | 'history'
}

/** Proposes a change, and resolves to its outcome. A bad path throws; the promise never rejects. */
export interface Update<Data = any> {
  /**
   * Proposes a value for one path. A function gets the present value and returns the new one.
   *
   * @example
   * update('count', (count) => count + 1)
   */
  <P extends Path<Data>>(
    path: P,
    value: NewValue<ValueAt<Data, P>>,
    options?: UpdateOptions,
  ): Promise<Outcome>
  /**
   * Proposes values for several paths, as one change.
   *
   * @example
   * update({ 'address.city': 'Oslo', 'address.zip': '0150' })
   */
  (patch: PatchOf<Data>, options?: UpdateOptions): Promise<Outcome>
}

export type PatchOf<Data> =
  string extends Path<Data>
    ? Patch
    : {
        readonly [P in Path<Data>]?: Exclude<NewValue<ValueAt<Data, P>>, (value: never) => unknown>
      }

/** What a form's handle and `useForm()` both offer. From `useForm()`, paths start at the scope. */
export interface FormActions<Data = any, Output = Data> {
  /**
   * Proposes a change to the stages, and resolves to its outcome.
   *
   * @example
   * await update('address.city', 'Oslo') // 'committed'
   */
  update: Update<Data>
  /**
   * Flips a boolean. Given an item, adds it to the list at `path`, or removes it if it is there.
   */
  toggle(path: Path<Data>, ...item: [] | [unknown]): Promise<Outcome>
  /** Puts back the loaded value of one path or, without a path, of the whole scope. */
  reset(path?: Path<Data>): void
  /** Runs the checks and, if they pass, calls `onSubmit`. A call during a submit joins that one. */
  submit(options?: SubmitOptions): Promise<SubmitResult<Output>>
  /** Checks these paths or, without any, the scope, as a submit would. Resolves to whether they pass. */
  check(...paths: Path<Data>[]): Promise<boolean>
  /** Sets errors by path. Each stays until its field is edited or `clearErrors` is called. */
  setErrors(errors: Verdicts): void
  /** Clears the errors at and beneath a path or, without one, in the whole scope. */
  clearErrors(path?: Path<Data>): void
  /** Merges the caller's own flags into a field's `meta.flags`. */
  setFlags(path: Path<Data>, flags: Readonly<Record<string, unknown>>): void
  /** Resolves once no change is waiting for a stage. */
  settled(): Promise<void>
}

/** A form's handle, from `createForm`. Use it alone, or give it to a `Form` as `form`. */
export interface Form<Data = any, Output = Data> extends FormActions<Data, Output> {
  /** The committed data. */
  readonly data: Data
  /** The first error at each path, even where `showErrors` still hides it. */
  readonly errors: Errors
  /** The first warning at each path. */
  readonly warnings: Errors
  /** `dirty`, `submitting` and the rest of what `useFormState()` returns. */
  readonly state: FormState
  /** All the errors at one path. */
  issues(path: Path<Data> | ''): readonly Issue[]
  /** Whether a password input, or a field marked `secret`, has been bound at or around a path, in any row. */
  isSecret(path: string): boolean
  /**
   * Replaces the data, without passing a stage, and makes it what `dirty` and `reset` compare with.
   * With `keepDirty`, the person's edits are merged into it.
   */
  load(data: Data, options?: { keepDirty?: boolean }): void
  /** Like `load`, but only for these paths, and without calling `onChange`. */
  loadPaths(patch: Patch): void
  /** Emits the data on subscription, and whenever it changes. */
  readonly data$: Observable<Data>
  /**
   * Emits each step of each change. Secret values are not masked: ask `isSecret` before logging.
   */
  readonly events$: Observable<FormEvent>
  /** Calls back after anything in the form has changed. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
}
