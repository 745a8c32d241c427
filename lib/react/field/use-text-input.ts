import type { ReactNode, Ref, RefCallback } from 'react'
import type { FieldMeta, FieldOptions, NewValue } from '../../core/host.js'
import type { Outcome } from '../../core/index.js'
import type { TextBox } from '../page/text-box.js'
import { labelText } from './label.js'
import { LiveText } from './live-text.js'
import { attributesOf, shownValue, type FieldAttributes } from './shown.js'
import { TextField, type TextSettings } from './text-field.js'
import { useBinding, useControl } from './use-binding.js'

/** The options of `useTextInput`. */
export interface TextInputOptions<Value = string, Watched = unknown> extends FieldOptions<Value> {
  /** What the messages of `validate` call the field. */
  label?: ReactNode
  /** A ref of your own for the element. */
  ref?: Ref<HTMLInputElement> | Ref<HTMLTextAreaElement>
  /** Also returns `meta`. */
  meta?: boolean
  /** Works out something from the text, returned as `watched`. The component renders when that changes. */
  watch?(text: string): Watched
  /** Turns what is to be shown, whether typed or formatted, into the element's text. The default is `String`. */
  toText?(shown: unknown): string
  /** Called with what is shown, at first and after each change. It is given what `toText` is given. */
  onShow?(shown: unknown, element: HTMLInputElement | HTMLTextAreaElement): void
}

/**
 * To spread onto an `<input>` or `<textarea>`. It also has a `value`, which is for React alone:
 * to render something from the text, use `watch`.
 */
export interface TextInputAttributes extends FieldAttributes {
  /**
   * Lets the form write text into the element. Do not replace it: give your own ref as the option
   * `ref`.
   */
  ref: RefCallback<HTMLInputElement | HTMLTextAreaElement>
  /** Set while the field is locked. */
  readOnly?: boolean
  /** Proposes the element's text. It does nothing while the field is locked or read-only. */
  onChange(event: { target: { value: string } }): void
}

/** What `useTextInput` returns. */
export interface TextInputState<Value = string, Watched = unknown> {
  /** Spread all of these onto the `<input>` or `<textarea>`. */
  readonly attributes: TextInputAttributes
  /**
   * Proposes a new value, which must pass the stages above the field, and resolves to the outcome.
   * It also takes `REMOVE`, or a function from the present value to the next.
   */
  update(value: NewValue<Value>): Promise<Outcome>
  /** The message of the field's first error on show, if there is one. */
  readonly error: string | undefined
  /** What `watch` made of the text. */
  readonly watched: Watched
  /** Only with the option `meta`. */
  readonly meta: FieldMeta<Value> | undefined
}

/**
 * Binds a native `<input>` or `<textarea>` to one path, without a render for each key. The element
 * keeps its own text, and is written to only when the form's value differs from it. The component
 * renders once as the person comes to it, and then when the field's error, name, lock or required
 * state changes.
 *
 * @example
 * const { attributes, error } = useTextInput('email')
 * return <input {...attributes} type="email" className={error && 'invalid'} />
 */
export function useTextInput<Value = string, Watched = undefined>(
  field: string,
  options: TextInputOptions<Value, Watched> = {},
): TextInputState<Value, Watched> {
  // Spelt out, as a spread would cost a long form much of its mount.
  const settings: TextSettings = {
    parse: options.parse,
    format: options.format,
    defaultValue: options.defaultValue,
    validate: options.validate,
    onCommit: options.onCommit,
    removeOnUnmount: options.removeOnUnmount,
    showErrors: options.showErrors,
    secret: options.secret,
    label: labelText(options.label),
    control: useControl(),
    withLocked: true,
    withMeta: options.meta,
    toText: options.toText ?? String,
    watch: options.watch,
    watched: undefined,
    onShow: options.onShow,
    isLive: false,
  }
  const { field: bound, snapshot } = useBinding(TextField, 'useTextInput()', field, settings)
  settings.isLive = bound.isLive
  const value = bound.isLive
    ? new LiveText(bound, settings)
    : settings.toText(shownValue(bound.latest, settings))
  const text = value.toString()
  const watched = (settings.watched = options.watch?.(text)) as Watched

  const attributes = attributesOf(bound, snapshot) as TextInputAttributes & { value: unknown }
  attributes.ref = bound.refWith(options.ref as Ref<TextBox> | undefined)
  attributes.value = value
  attributes.onChange = bound.onChange
  if (snapshot.locked) attributes.readOnly = true
  const { error, meta } = snapshot
  return { attributes, update: bound.handle.update, error, watched, meta }
}
