import type { ReactNode } from 'react'
import type { FieldMeta, FieldOptions, FieldSettings, NewValue } from '../../core/host.js'
import type { Outcome } from '../../core/index.js'
import { Field } from './field.js'
import { labelText } from './label.js'
import { attributesOf, shownValue, type FieldAttributes } from './shown.js'
import { useBinding, useControl } from './use-binding.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- a field of an untyped form */

export interface FieldState<Value = any> {
  readonly value: Value
  update(value: NewValue<Value>): Promise<Outcome>
  readonly error: string | undefined
  readonly meta: FieldMeta<Value>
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
