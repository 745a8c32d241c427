import { useState } from 'react'
import type { FieldOptions } from '../index.js'
import { labelFor } from './attributes.js'
import { define } from './define.js'
import { Marker } from './marker.js'
import type { Attributes, InputProps } from './use-input.js'
import { useTextBox } from './use-text-box.js'

/** The props of `TextInput`: a field's options, and the attributes of its `<input>`. */
export interface TextInputProps
  extends InputProps, Pick<FieldOptions, 'parse' | 'format'>, Attributes<'input'> {}

const BETTER = new Map([
  ['checkbox', 'Checkbox'],
  ['radio', 'RadioGroup'],
  ['file', 'FileInput'],
])

const hasBreak = (text: string) => /[\r\n]/.test(text)
const hasBreakOrPadding = (text: string) => hasBreak(text) || text !== text.trim()

/** The browser drops line breaks, and the spaces around an address, from what it shows and posts. */
function findsAltered(type: string) {
  if (type === 'hidden') return undefined
  return type === 'email' || type === 'url' ? hasBreakOrPadding : hasBreak
}

/**
 * An `<input>` whose value is its text: of type `text`, `email`, `password`, `hidden` and the like.
 *
 * @example
 * <TextInput field="email" label="Email" type="email" />
 */
export const TextInput = /* @__PURE__ */ define<HTMLInputElement, TextInputProps>(
  'TextInput',
  function useRender(props, ref) {
    const { type = 'text' } = props
    if (BETTER.has(type)) {
      throw new TypeError(`<TextInput type="${type}"> holds no text. Use <${BETTER.get(type)}>.`)
    }
    // It stays secret when a "show password" button changes the type.
    const [wasPassword] = useState(type === 'password')
    const secret = props.secret ?? (wasPassword || type === 'password')
    const watch = findsAltered(type)
    const { attributes, watched: isAltered } = useTextBox('TextInput', props, {
      ref,
      secret,
      watch,
    })
    attributes.type = type
    return (
      <>
        {labelFor(attributes.id, props.label)}
        <input {...attributes} />
        {secret && <Marker of={attributes} says="secret" />}
        {isAltered && <Marker of={attributes} says="line" />}
      </>
    )
  },
)
