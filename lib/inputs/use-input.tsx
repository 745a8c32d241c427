import type { ComponentPropsWithoutRef, ReactNode } from 'react'
import { useField, type FieldOptions } from '../index.js'
import { assertField, labelFor, withProps, type SharedProps } from './attributes.js'

/** What every input takes, beside the attributes of its element. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field of an untyped form
export interface InputProps<Value = any> extends Omit<FieldOptions<Value>, 'parse' | 'format'> {
  /** The path of the value, such as `address.city`. In a `Scope` or a row, it starts from there. */
  field: string
  /** Rendered as a `<label>`, or a group's `<legend>`. Text also names the field in messages. */
  label?: ReactNode
  /** A guard that locks the field sets this too. */
  readOnly?: boolean
}

/** An element's attributes, without those that the form looks after. */
export type Attributes<
  Tag extends 'input' | 'textarea' | 'select' | 'fieldset',
  Taken extends string = never,
> = Omit<
  ComponentPropsWithoutRef<Tag>,
  keyof InputProps | 'value' | 'checked' | 'defaultChecked' | 'children' | Taken
>

export const textOf = (label: ReactNode) => (typeof label === 'string' ? label : undefined)

/** Binds an input that holds no text. `attributes` are the form's and the caller's together. */
export function useInput<Props extends SharedProps>(
  component: string,
  props: Props,
  settings?: FieldOptions & { empty?: unknown },
) {
  assertField(component, props)
  const { value, update, meta, attributes: own } = useField(props.field, { ...props, ...settings })
  const attributes = withProps(own, props)
  const locked = props.readOnly || meta.locked
  return {
    value: value as unknown,
    /** Several kinds of control have no `readOnly`. React puts back what is not proposed. */
    propose: (next: unknown) => (locked ? undefined : update(next)),
    readOnly: locked || undefined,
    label: labelFor(attributes.id, props.label),
    attributes,
  }
}
