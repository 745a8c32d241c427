import type { ComponentProps, ElementType, ReactNode } from 'react'
import { useTextInput, type TextInputOptions, type TextInputState } from '../index.js'
import type { FieldAt, Path, PathPattern, PathTo, RowOf, TextFieldAt, ValueAt } from '../index.js'
import { CheckboxGroup } from './checkbox-group.js'
import { Checkbox } from './checkbox.js'
import type { Option } from './choices.js'
import { DateInput } from './date-input.js'
import { ErrorMessage } from './error-message.js'
import { ErrorSummary } from './error-summary.js'
import { FileInput } from './file-input.js'
import { NumberInput } from './number-input.js'
import { RadioGroup } from './radio-group.js'
import { RowCount } from './row-count.js'
import { Select } from './select.js'
import { SubmitButton } from './submit-button.js'
import { TextArea } from './text-area.js'
import { TextInput } from './text-input.js'

/** The props of an input that do not depend on its field. */
type Own<Input extends ElementType, Taken = never> = Omit<
  ComponentProps<Input>,
  keyof TextFieldAt<unknown, string> | (Taken & string)
>

/** An input for the paths that hold a `Value`. */
type For<Data, Value, Props> = <P extends PathTo<Data, Value>>(
  props: Props & FieldAt<Data, P>,
) => ReactNode

type ForText<Data, Props> = <P extends Path<Data>>(props: Props & TextFieldAt<Data, P>) => ReactNode

/** The options of `useTextInput`, which can be left out unless the field needs `parse`. */
type TextOptions<Data, P extends string, Watched> =
  { field: P } extends TextFieldAt<Data, P>
    ? [options?: TextInputOptions<ValueAt<Data, P>, Watched>]
    : [
        options: TextInputOptions<ValueAt<Data, P>, Watched> & {
          parse(text: string): ValueAt<Data, P>
        },
      ]

interface Offering<Value, Label = ReactNode> {
  options: readonly (Option<Label> & { readonly value: Value })[]
}

/** With `multiple` an input makes a list, and without it one value. */
type OneOrMany<Value, One, Many> = unknown extends Value
  ? One & { multiple?: boolean }
  : NonNullable<Value> extends readonly unknown[]
    ? Many & { multiple: true }
    : One & { multiple?: false }

type Choosing<Value> = OneOrMany<
  Value,
  Offering<Value, string | number>,
  Offering<RowOf<Value>, string | number>
>

/** A path to a file, or to what is stored for one, such as its address. */
type PathToFiles<Data, P = Path<Data>> = P extends string
  ? File extends ValueAt<Data, P> | RowOf<ValueAt<Data, P>>
    ? P
    : never
  : never

/** The inputs, typed for one shape of data. */
export interface Inputs<Data> {
  /** The same, for the part of the data that a `Scope` or a row stands for. */
  at<P extends PathPattern<Data>>(pattern: P): Inputs<NonNullable<ValueAt<Data, P>>>
  /** An `<input>` for text. Where the field holds something else, it needs `parse`. */
  TextInput: ForText<Data, Own<typeof TextInput>>
  /** A `<textarea>`. Where the field holds something other than text, it needs `parse`. */
  TextArea: ForText<Data, Own<typeof TextArea>>
  /** An input for a field that holds a number. Emptying it stores `null`. */
  NumberInput: For<Data, number, Own<typeof NumberInput>>
  /**
   * A date input for a field that holds a day as text, such as `'2024-12-31'`. Emptying it stores
   * `null`.
   */
  DateInput: For<Data, string, Own<typeof DateInput>>
  /** One checkbox, for a field that holds a boolean. */
  Checkbox: For<Data, boolean, Own<typeof Checkbox>>
  /** A file picker, for a field that can hold a `File`. For a list of files it needs `multiple`. */
  FileInput<P extends PathToFiles<Data>>(
    props: Own<typeof FileInput, 'multiple'> &
      FieldAt<Data, P> &
      OneOrMany<ValueAt<Data, P>, unknown, unknown>,
  ): ReactNode
  /** A `<select>` whose options' values must fit the field. For a list it needs `multiple`. */
  Select<P extends Path<Data>>(
    props: Own<typeof Select, 'options' | 'multiple'> &
      FieldAt<Data, P> &
      Choosing<ValueAt<Data, P>>,
  ): ReactNode
  /** A `<fieldset>` of radios, whose options' values must fit the field. */
  RadioGroup<P extends Path<Data>>(
    props: Own<typeof RadioGroup, 'options'> & FieldAt<Data, P> & Offering<ValueAt<Data, P>>,
  ): ReactNode
  /** A `<fieldset>` of checkboxes for a list. The options' values must fit the list's items. */
  CheckboxGroup<P extends PathTo<Data, readonly unknown[]>>(
    props: Own<typeof CheckboxGroup, 'options'> &
      FieldAt<Data, P> &
      Offering<RowOf<ValueAt<Data, P>>>,
  ): ReactNode
  /** Shows a field's error or, without `field`, that of the scope itself. */
  ErrorMessage(props: Own<typeof ErrorMessage> & { field?: Path<Data> | '' }): ReactNode
  /** A hidden field that tells the server how many rows a list has. */
  RowCount(props: Own<typeof RowCount> & { field: PathTo<Data, readonly unknown[]> }): ReactNode
  /** Lists the errors, with links to their fields. */
  ErrorSummary: typeof ErrorSummary
  /** Submits the form, and is `aria-disabled` while that runs. */
  SubmitButton: typeof SubmitButton
  /** Where the field holds something other than text, it needs the option `parse`. */
  useTextInput<P extends Path<Data>, Watched = undefined>(
    field: P,
    ...options: TextOptions<Data, P, Watched>
  ): TextInputState<ValueAt<Data, P>, Watched>
}

/**
 * The inputs, with a compile error for a wrong path, or for a value that the field cannot hold.
 *
 * @example
 * const { TextInput, Select } = inputs<Invoice>()
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export function inputs<Data = any>(): Inputs<Data> {
  const untyped = {
    at: (): unknown => untyped,
    TextInput,
    TextArea,
    NumberInput,
    DateInput,
    Checkbox,
    FileInput,
    Select,
    RadioGroup,
    CheckboxGroup,
    ErrorMessage,
    RowCount,
    ErrorSummary,
    SubmitButton,
    useTextInput,
  } satisfies Record<keyof Inputs<Data>, unknown>
  return untyped as unknown as Inputs<Data>
}
