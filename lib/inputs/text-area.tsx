import type { FieldOptions } from '../index.js'
import { define } from './define.js'
import { Marker } from './marker.js'
import { useInput, type Attributes, type InputProps } from './use-input.js'

export interface TextAreaProps
  extends InputProps, Pick<FieldOptions, 'parse' | 'format'>, Attributes<'textarea'> {}

/**
 * A `<textarea>`.
 *
 * @example
 * <TextArea field="notes" label="Notes" rows={4} />
 */
export const TextArea = /* @__PURE__ */ define<HTMLTextAreaElement, TextAreaProps>(
  'TextArea',
  function useRender(props, ref) {
    const { value, propose, readOnly, label, attributes } = useInput('TextArea', props)
    return (
      <>
        {label}
        <textarea
          {...attributes}
          ref={ref}
          // The element knows only `\n`. Any other break would look like an edit that nobody made.
          value={String(value).replace(/\r\n?/g, '\n')}
          readOnly={readOnly}
          onChange={(event) => {
            void propose(event.target.value)
            props.onChange?.(event)
          }}
        />
        {props.secret && <Marker of={attributes} says="secret" />}
      </>
    )
  },
)
