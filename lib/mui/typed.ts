import type { ComponentProps, ElementType, ReactNode, RefAttributes } from 'react'
import type { FieldAt, Path, PathPattern, PathTo, TextFieldAt, ValueAt } from '../index.js'
import { Autocomplete, type AutocompleteProps } from './autocomplete.js'
import { Checkbox } from './checkbox.js'
import type { LabelledOption, OptionValue } from './options.js'
import { RadioGroup } from './radio-group.js'
import { Select } from './select.js'
import { Slider } from './slider.js'
import { Switch } from './switch.js'
import { TextField } from './text-field.js'

type Taken = keyof FieldAt<unknown, string>

/** The props of a field that do not depend on its path. */
type Own<Field extends ElementType, More = never> = Omit<
  ComponentProps<Field>,
  Taken | (More & string)
>

/** A field for the paths that hold a `Value`. */
type For<Data, Value, Props> = <P extends PathTo<Data, Value>>(
  props: Props & FieldAt<Data, P>,
) => ReactNode

type Options<Value> = readonly ((Value & OptionValue) | (LabelledOption & { value: Value }))[]

/** What one choice puts into a field: its value or, for a list, one of its rows. */
type Choice<Value> = NonNullable<Value> extends readonly (infer Row)[] ? Row : Value

type Multiple<Value> = unknown extends Value
  ? {
      /** Lets the person choose several options. It is required for a field that holds a list. */
      multiple?: boolean
    }
  : NonNullable<Value> extends readonly unknown[]
    ? {
        /** Lets the person choose several options. It is required for a field that holds a list. */
        multiple: true
      }
    : {
        /** Lets the person choose several options. It is required for a field that holds a list. */
        multiple?: false
      }

/** Options that the field cannot hold need `getOptionValue`. */
type Storing<Option, Value> = [Option] extends [Value]
  ? {
      /** Gives what the field holds for an option, such as its id. */
      getOptionValue?(option: Option): Value & OptionValue
    }
  : {
      /** Gives what the field holds for an option, such as its id. */
      getOptionValue(option: Option): Value & OptionValue
    }

/** The Material UI fields, typed for one shape of data. */
export interface Inputs<Data> {
  /** The same, for the part of the data that a `Scope` or a row stands for. */
  at<P extends PathPattern<Data>>(pattern: P): Inputs<NonNullable<ValueAt<Data, P>>>
  /** A text field. For a path that holds no text, give it `parse`. */
  TextField<P extends Path<Data>>(
    props: Own<typeof TextField, 'parse' | 'format'> & TextFieldAt<Data, P>,
  ): ReactNode
  /** A checkbox, for a path that holds a boolean. */
  Checkbox: For<Data, boolean, Own<typeof Checkbox>>
  /** A switch, for a path that holds a boolean. */
  Switch: For<Data, boolean, Own<typeof Switch>>
  /** A slider, for a path that holds a number or, for a range, a list of two. */
  Slider: For<Data, number | readonly number[], Own<typeof Slider>>
  /** A select whose options are values that the field can hold. */
  Select<P extends Path<Data>>(
    props: Own<typeof Select, 'options' | 'multiple'> &
      FieldAt<Data, P> &
      Multiple<ValueAt<Data, P>> & {
        /** The choices, as values or as `{ value, label }`. Or give `MenuItem`s as children. */
        options?: Options<Choice<ValueAt<Data, P>>>
      },
  ): ReactNode
  /** Radios whose options are values that the field can hold. */
  RadioGroup<P extends Path<Data>>(
    props: Own<typeof RadioGroup, 'options'> &
      FieldAt<Data, P> & {
        /** One radio for each, given as a value or as `{ value, label }`. */
        options: Options<ValueAt<Data, P>>
      },
  ): ReactNode
  /** An autocomplete. If the field cannot hold its options, give it `getOptionValue`. */
  Autocomplete<P extends Path<Data>, const Option>(
    props: Omit<AutocompleteProps<Option>, Taken | 'multiple' | 'getOptionValue'> &
      RefAttributes<HTMLElement> &
      FieldAt<Data, P> &
      Multiple<ValueAt<Data, P>> &
      Storing<Option, Choice<ValueAt<Data, P>>>,
  ): ReactNode
}

/**
 * The fields, with a compile error for a wrong path, or for a value that the field cannot hold.
 *
 * @example
 * const { TextField, Select } = inputs<Invoice>()
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export function inputs<Data = any>(): Inputs<Data> {
  const untyped = {
    at: (): unknown => untyped,
    TextField,
    Checkbox,
    Switch,
    Slider,
    Select,
    RadioGroup,
    Autocomplete,
  } satisfies Record<keyof Inputs<Data>, unknown>
  return untyped as unknown as Inputs<Data>
}
