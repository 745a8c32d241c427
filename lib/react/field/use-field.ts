import {
  useCallback,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react'
import {
  shapeOfRules,
  slotAt,
  type FieldMeta,
  type FieldOptions,
  type FieldSettings,
  type NewValue,
} from '../../core/host.js'
import type { Outcome } from '../../core/index.js'
import { assertField, usePosition } from '../position.js'
import { Field } from './field.js'
import { labelText } from './label.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- a field of an untyped form */

/** Valid DOM attributes, to spread onto the input or the group of inputs. */
export interface FieldAttributes {
  /** The full path, so that the form posts without JavaScript. */
  name: string
  /** The field's id, by which the form finds the input to focus it. */
  'data-field': string
  'aria-invalid'?: true
  'aria-required'?: true
  'aria-describedby'?: string
  onFocus(event?: any): void
  onBlur(event?: any): void
  onCompositionStart(): void
  onCompositionEnd(): void
}

export interface FieldState<Value = any> {
  readonly value: Value
  update(value: NewValue<Value>): Promise<Outcome>
  readonly error: string | undefined
  readonly meta: FieldMeta<Value>
  readonly attributes: FieldAttributes
}

export function useBoundField(
  name: string,
  path: unknown,
  settings: FieldSettings,
  withMeta: boolean,
) {
  const position = usePosition(name, path)
  assertField(name, path, position)
  const slot = slotAt(position, path)
  const { parse, validate, format, defaultValue, showErrors } = settings
  const field = useMemo(
    () => new Field(position, path, slot, settings, withMeta),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest is swapped in below
    [position, slot, !parse, !validate],
  )
  // A keyed row that moves gets a new path for the same slot, and this render must not take it as moved.
  field.locate(path)
  useInsertionEffect(() => field.handle.setOptions(settings))
  useInsertionEffect(field.attach, [field])
  const [rules, hasDefault] = [shapeOfRules(settings), defaultValue !== undefined]
  // An error on show may need other words, as after a change of language.
  const [wordsOfRules, wordsOfParse, label] = field.handle.hasError
    ? [validate, parse, settings.label]
    : []
  const subscribe = useCallback(
    (listener: () => void) => field.subscribe(listener),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- subscribing again acts on these options
    [field, rules, hasDefault, showErrors, wordsOfRules, wordsOfParse, label],
  )
  const snapshot = useSyncExternalStore(subscribe, field.getSnapshot, field.getServerSnapshot)

  const { id, error, typed, value: stored } = snapshot
  const unset = 'empty' in settings ? settings.empty : ''
  const value = typed ? stored : stored == null ? unset : format ? format(stored) : stored
  const attributes: FieldAttributes = {
    name: snapshot.name,
    'data-field': id,
    onFocus: field.onFocus,
    onBlur: field.onBlur,
    onCompositionStart: field.handle.startComposition,
    onCompositionEnd: field.handle.flush,
  }
  if (snapshot.required) attributes['aria-required'] = true
  if (error) {
    attributes['aria-invalid'] = true
    attributes['aria-describedby'] = `${id}-error`
  }
  return { value, update: field.update, error, meta: snapshot.meta!, attributes }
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
  const [control] = useState(() => ({ fields: new Set<object>() }))
  return useBoundField(
    'useField()',
    field,
    { ...options, label: labelText(options.label), control },
    true,
  ) as FieldState<Value>
}
