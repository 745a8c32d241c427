import type { FieldOptions } from '../index.js'
import { labelFor } from './attributes.js'
import { define } from './define.js'
import { Marker } from './marker.js'
import type { Attributes, InputProps } from './use-input.js'
import { useTextBox } from './use-text-box.js'

/** The props of `TextArea`: a field's options, and the attributes of its `<textarea>`. */
export interface TextAreaProps
  extends InputProps, Pick<FieldOptions, 'parse' | 'format'>, Attributes<'textarea'> {}

/** The element knows only `\n`. Any other break would look like an edit that nobody made. */
const toText = (shown: unknown) => String(shown).replace(/\r\n?/g, '\n')

/**
 * A `<textarea>`.
 *
 * @example
 * <TextArea field="notes" label="Notes" rows={4} />
 */
export const TextArea = /* @__PURE__ */ define<HTMLTextAreaElement, TextAreaProps>(
  'TextArea',
  function useRender(props, ref) {
    const { attributes } = useTextBox('TextArea', props, { ref, toText })
    return (
      <>
        {labelFor(attributes.id, props.label)}
        <textarea {...attributes} />
        {props.secret && <Marker of={attributes} says="secret" />}
      </>
    )
  },
)
