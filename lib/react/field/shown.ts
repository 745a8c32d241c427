import type { FieldSettings, FieldSnapshot } from '../../core/host.js'
import type { Field } from './field.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the event of any control */

/** Valid DOM attributes, to spread onto the input or the group of inputs. */
export interface FieldAttributes {
  /** The full path, so that the form posts without JavaScript. */
  name: string
  /** The field's id, by which the form finds the input to focus it. */
  'data-field': string
  /** Only in a form inside another's element. It keeps the input out of the outer form's post. */
  form?: string
  /** Set while the field shows an error. */
  'aria-invalid'?: true
  /** Set while a rule such as `required()` demands a value. */
  'aria-required'?: true
  /** While the field shows an error, the id of its message: `data-field` followed by `-error`. */
  'aria-describedby'?: string
  /** Marks the field as `active` and `visited`. */
  onFocus(event?: any): void
  /**
   * Marks the field as `touched`, and ends a debounce. Pass the event on, so that a move within a
   * group of inputs, or into a popup, does not count as leaving.
   */
  onBlur(event?: any): void
  /** Keeps the unfinished text of an input method, as for Japanese, from the stages. */
  onCompositionStart(): void
  /** Proposes the text that the input method has finished. */
  onCompositionEnd(): void
}

/** A new object, to which the caller may add. */
export function attributesOf(field: Field, { name, required, error }: FieldSnapshot) {
  const id = field.idFor(name)
  const attributes: FieldAttributes = {
    name,
    'data-field': id,
    onFocus: field.onFocus,
    onBlur: field.onBlur,
    onCompositionStart: field.handle.startComposition,
    onCompositionEnd: field.handle.flush,
  }
  if (field.position.page.isInline) attributes.form = ''
  if (required) attributes['aria-required'] = true
  if (error) {
    attributes['aria-invalid'] = true
    attributes['aria-describedby'] = `${id}-error`
  }
  return attributes
}

/** What the input shows: the text as it was typed, or else the formatted value. */
export function shownValue({ typed, value }: FieldSnapshot, settings: FieldSettings): unknown {
  if (typed) return value
  if (value == null) return 'empty' in settings ? settings.empty : ''
  return settings.format ? settings.format(value) : value
}
