import type { ReactNode } from 'react'
import type { FieldMeta, FieldOptions, FieldSettings, NewValue } from '../../core/host.js'
import type { Outcome } from '../../core/index.js'
import { Field } from './field.js'
import { labelText } from './label.js'
import { attributesOf, shownValue, type FieldAttributes } from './shown.js'
import { useBinding, useControl } from './use-binding.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- a field of an untyped form */

/** What `useField` returns. */
export interface FieldState<Value = any> {
  /**
   * What the input is to show: the text as it was typed, or else the value after `format`. While
   * the data has `undefined` or `null`, it is the option `empty`, by default `''`.
   */
  readonly value: Value
  /**
   * Proposes a new value, which must pass the stages above the field, and resolves to the outcome.
   * It also takes `REMOVE`, or a function from the present value to the next.
   */
  update(value: NewValue<Value>): Promise<Outcome>
  /** The message of the field's first error on show, if there is one. */
  readonly error: string | undefined
  /** The field's state, such as `touched` and `dirty`. The component renders only for what it reads. */
  readonly meta: FieldMeta<Value>
  /**
   * The name, ARIA attributes and focus handlers to spread onto the input. Add `value` and
   * `onChange` yourself.
   */
  readonly attributes: FieldAttributes
}

/**
 * Binds a component to one path.
 *
 * @example
 * const { value, update, attributes } = useField('email')
 * return <input {...attributes} value={value} onChange={(event) => update(event.target.value)} />
 */
export function useField<Value = any>(
  field: string,
  options: FieldOptions<Value> & Pick<FieldSettings, 'empty'> & { label?: ReactNode } = {},
): FieldState<Value> {
  const control = useControl()
  const settings = { ...options, label: labelText(options.label), control, withMeta: true }
  const { field: bound, snapshot } = useBinding(Field, 'useField()', field, settings)
  return {
    value: shownValue(snapshot, settings) as Value,
    update: bound.update,
    error: snapshot.error,
    meta: snapshot.meta!,
    attributes: attributesOf(bound, snapshot),
  }
}
