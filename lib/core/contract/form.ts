import type { Observable } from 'rxjs'
import type { RowKeys } from '../data/rows.js'
import type { Issue, Messages } from '../issue.js'
import type { NewValue, Path, ValueAt } from '../paths.js'
import type { FormEvent, Origin } from './event.js'
import type { Outcome, Patch, Stage, Verdicts } from './stage.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the data of an untyped form */

/** The first message at each path. `''` is the whole form. */
export type Errors = Readonly<Record<string, string>>

export type ShowErrors = 'change' | 'blur' | 'submit'

export interface ChangeInfo {
  readonly paths: readonly string[]
  readonly source: Origin
}

export interface SubmitOptions {
  /** Handed to `onSubmit`. For a submit event, it is the button. */
  submitter?: any
  /** Skips the checks and sends the committed data, whatever errors stand. */
  draft?: boolean
}

export interface SubmitContext<Output = any> extends Required<SubmitOptions> {
  /** Reports the server's errors. Each clears when its field is edited, or at the next submit. */
  fail(errors: Verdicts): void
  /** The paths that differ from the data that was loaded. */
  readonly changed: readonly string[]
  /**
   * The changed part of the data, nested like it, for a PATCH request. A changed list is there
   * whole, and a removed path is `null`.
   */
  readonly edits: Edits<Output>
  /** The refused texts that are on show and not in the data, by path. For a draft, to store them. */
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

export type SubmitResult<Output = any> =
  | { readonly ok: true; readonly data: Output; readonly errors: Errors }
  | { readonly ok: false; readonly data?: undefined; readonly errors: Errors }

export interface FormOptions<Data = any, Output = Data> {
  /** Read once. */
  initialData?: Data
  /** Stages that every change passes last, first one first. */
  use?: readonly Stage[]
  onChange?(data: Data, change: ChangeInfo): void
  onSubmit?(data: Output, context: SubmitContext<Output>): unknown
  /** Called when a submit is refused, before the focus moves: scroll to a row, or open a tab. */
  onRefused?(errors: Errors): void
  /** Hears what a stage or a callback threw. The default is `console.error`. */
  onError?(error: unknown): void
  messages?: Messages
  showErrors?: ShowErrors
  /** Lets the errors and held text of unmounted fields refuse a submit: for tabs and wizards. */
  keepErrors?: boolean
  /** The field by which a record is told from another, or `null` for none. The default is `'id'`. */
  recordKey?: string | null
  /** By the pattern of a list, the field that identifies its rows, or `null`. The default is `'id'`. */
  rowKeys?: RowKeys
}

export interface FormState {
  readonly dirty: boolean
  /** No error stands. Fields that nobody has reached are not checked before submit. */
  readonly valid: boolean
  /**
   * The synchronous rules and schemas of the whole form pass, no field's error stands, and no submit
   * is running. It shows no error, and costs nothing unless it is read.
   */
  readonly canSubmit: boolean
  readonly pending: boolean
  readonly submitting: boolean
  /** The last submit went through. */
  readonly submitted: boolean
  /** The last submit was refused, by a check or by `onSubmit`. */
  readonly submitFailed: boolean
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

export interface UpdateOptions {
  /** `'history'` sends each path through the stages above the field that is bound to it. */
  source?: 'code' | 'input' | 'history'
}

/** Proposes a change. A bad path throws; the promise never rejects. */
export interface Update<Data = any> {
  <P extends Path<Data>>(
    path: P,
    value: NewValue<ValueAt<Data, P>>,
    options?: UpdateOptions,
  ): Promise<Outcome>
  (patch: PatchOf<Data>, options?: UpdateOptions): Promise<Outcome>
}

export type PatchOf<Data> =
  string extends Path<Data>
    ? Patch
    : {
        readonly [P in Path<Data>]?: Exclude<NewValue<ValueAt<Data, P>>, (value: never) => unknown>
      }

/** What both the owner of a form and the components inside it can do. Paths are relative to the scope. */
export interface FormActions<Data = any, Output = Data> {
  update: Update<Data>
  /** Flips a boolean or, given an item, its membership in a list. */
  toggle(path: Path<Data>, ...item: [] | [unknown]): Promise<Outcome>
  /** Restores one field or, without a path, the whole scope. */
  reset(path?: Path<Data>): void
  submit(options?: SubmitOptions): Promise<SubmitResult<Output>>
  /** Checks these paths or, without any, the scope, as a submit would. Resolves to whether they pass. */
  check(...paths: Path<Data>[]): Promise<boolean>
  /** Sets errors that stand until their field is edited or they are cleared. */
  setErrors(errors: Verdicts): void
  /** Clears the errors at and beneath a path or, without one, in the whole scope. */
  clearErrors(path?: Path<Data>): void
  /** Merges the caller's own flags into a field's `meta.flags`. */
  setFlags(path: Path<Data>, flags: Readonly<Record<string, unknown>>): void
  /** Resolves when nothing is pending. */
  settled(): Promise<void>
}

/** A form, with or without React. */
export interface Form<Data = any, Output = Data> extends FormActions<Data, Output> {
  /** The committed data. */
  readonly data: Data
  /** Every error that stands, shown or not. */
  readonly errors: Errors
  readonly warnings: Errors
  readonly state: FormState
  /** All the errors at one path. */
  issues(path: Path<Data> | ''): readonly Issue[]
  /** Whether a password input, or a field marked `secret`, has been bound at or around a path, in any row. */
  isSecret(path: string): boolean
  /** Replaces the data and what counts as pristine, past the stages. `keepDirty` merges it with the edits. */
  load(data: Data, options?: { keepDirty?: boolean }): void
  /** Like `load`, for these paths alone, and without `onChange`: for news from a store. */
  loadPaths(patch: Patch): void
  /** Emits the data on subscription, and whenever it changes. */
  readonly data$: Observable<Data>
  readonly events$: Observable<FormEvent>
  /** Calls back after anything in the form has changed. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
}
