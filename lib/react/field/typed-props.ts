import type { FieldOptions } from '../../core/host.js'
import type { ValueAt } from '../../core/index.js'

/** The `field` prop of an input, and the options that have the type of that path. */
export interface FieldAt<Data, P extends string> extends Omit<
  FieldOptions<ValueAt<Data, P>>,
  'parse' | 'format'
> {
  /** The path of the value, such as `address.city`. In a `Scope` or a row, it starts from there. */
  field: P
}

/** The same for an input that gives text. Where the field holds something else, it needs `parse`. */
export type TextFieldAt<Data, P extends string> = FieldAt<Data, P> &
  Pick<FieldOptions<ValueAt<Data, P>>, 'parse' | 'format'> &
  Parsing<ValueAt<Data, P>>

type Parsing<Value> = [Extract<Value, string>] extends [never]
  ? unknown extends Value
    ? unknown
    : {
        /** Turns the typed text into the field's value. If it throws, the error's message is shown. */
        parse(text: string): Value
      }
  : unknown
