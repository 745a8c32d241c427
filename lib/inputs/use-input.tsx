import type { ComponentPropsWithoutRef, ReactNode, SyntheticEvent } from 'react'
import { useField, useFieldId, type FieldOptions } from '../index.js'

/** What every input takes, beside the attributes of its element. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field of an untyped form
export interface InputProps<Value = any> extends Omit<FieldOptions<Value>, 'parse' | 'format'> {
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

interface Shared extends InputProps, Pick<FieldOptions, 'parse' | 'format'> {
  id?: string
  name?: string
  'aria-describedby'?: string
}

const HANDLERS = ['onFocus', 'onBlur', 'onCompositionStart', 'onCompositionEnd'] as const

type Handlers = Partial<Record<(typeof HANDLERS)[number], (event: SyntheticEvent) => void>>

export const textOf = (label: ReactNode) => (typeof label === 'string' ? label : undefined)

/** Binds an input. `attributes` are the form's and the caller's together, ready for the element. */
export function useInput<Props extends Shared>(
  component: string,
  props: Props,
  settings: FieldOptions & { empty?: unknown } = {},
) {
  const {
    field,
    label,
    readOnly,
    parse,
    format,
    defaultValue,
    validate,
    onCommit,
    removeOnUnmount,
    showErrors,
    secret,
    ...rest
  } = props
  if (typeof field !== 'string') {
    throw new TypeError(`<${component}> needs a field, such as field="email".`)
  }
  const { value, update, meta, attributes } = useField(field, {
    ...{ parse, format, defaultValue, validate, onCommit, removeOnUnmount, showErrors, secret },
    label,
    ...settings,
  })
  const ownId = useFieldId(field)
  const id = props.id ?? ownId
  const handlers: Handlers = {}
  for (const name of HANDLERS) {
    handlers[name] = (event) => {
      attributes[name](event)
      ;(rest as Handlers)[name]?.(event)
    }
  }
  const describedBy = [attributes['aria-describedby'], props['aria-describedby']].filter(Boolean)
  const locked = readOnly || meta.locked

  return {
    value: value as unknown,
    /** Several kinds of control have no `readOnly`. React puts back what is not proposed. */
    propose: (next: unknown) => (locked ? undefined : update(next)),
    readOnly: locked || undefined,
    label: label == null ? null : <label htmlFor={id}>{label}</label>,
    attributes: {
      ...attributes,
      ...rest,
      ...handlers,
      id,
      name: props.name ?? attributes.name,
      'aria-describedby': describedBy.join(' ') || undefined,
    },
  }
}
