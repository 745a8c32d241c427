import { define } from './define.js'
import { Marker } from './marker.js'
import { useInput, type Attributes, type InputProps } from './use-input.js'

/** The props of `Checkbox`: a field's options, and the attributes of its `<input>`. */
export interface CheckboxProps extends InputProps<boolean>, Attributes<'input', 'type'> {}

/**
 * One checkbox, whose value is `true` or `false`. For a list of values, use `CheckboxGroup`.
 *
 * @example
 * <Checkbox field="terms" label="I accept the terms" />
 */
export const Checkbox = /* @__PURE__ */ define<HTMLInputElement, CheckboxProps>(
  'Checkbox',
  function useRender(props, ref) {
    const { value, propose, readOnly, label, attributes } = useInput('Checkbox', props)
    return (
      <>
        <input
          aria-readonly={readOnly}
          {...attributes}
          ref={ref}
          type="checkbox"
          value="true"
          checked={!!value}
          onChange={(event) => {
            void propose(event.target.checked)
            props.onChange?.(event)
          }}
        />
        {label}
        <Marker of={attributes} says="boolean" />
      </>
    )
  },
)
