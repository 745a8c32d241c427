import { useState } from 'react'
import type { FieldOptions } from '../index.js'
import { define } from './define.js'
import { Marker } from './marker.js'
import { useInput, type Attributes, type InputProps } from './use-input.js'

export interface TextInputProps
  extends InputProps, Pick<FieldOptions, 'parse' | 'format'>, Attributes<'input'> {}

const BETTER = new Map([
  ['checkbox', 'Checkbox'],
  ['radio', 'RadioGroup'],
  ['file', 'FileInput'],
])

/** The browser drops line breaks, and the spaces around an address, from what it shows and posts. */
const isAltered = (text: string, type: string) =>
  type !== 'hidden' && (/[\r\n]/.test(text) || (/^(email|url)$/.test(type) && text !== text.trim()))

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
    const { value, propose, readOnly, label, attributes } = useInput('TextInput', props, { secret })
    const text = String(value)
    return (
      <>
        {label}
        <input
          {...attributes}
          ref={ref}
          type={type}
          value={text}
          readOnly={readOnly}
          onChange={(event) => {
            void propose(event.target.value)
            props.onChange?.(event)
          }}
        />
        {secret && <Marker of={attributes} says="secret" />}
        {isAltered(text, type) && <Marker of={attributes} says="line" />}
      </>
    )
  },
)
