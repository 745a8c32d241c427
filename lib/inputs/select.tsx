import { choicesOf, membersOf, type Option } from './choices.js'
import { define } from './define.js'
import { Hidden, Marker } from './marker.js'
import { useInput, type Attributes, type InputProps } from './use-input.js'

/** The props of `Select`: a field's options, and the attributes of its `<select>`. */
export interface SelectProps extends InputProps, Attributes<'select'> {
  /** The choices, in order, each as `{ value, label }`. */
  options: readonly Option<string | number>[]
  /** The label of a first option that empties the field. */
  placeholder?: string
}

/**
 * A `<select>`. Its value is that of the chosen option or, with `multiple`, always a list.
 *
 * @example
 * <Select field="size" label="Size" placeholder="Choose…" options={[{ value: 38, label: 'S' }]} />
 */
export const Select = /* @__PURE__ */ define<HTMLSelectElement, SelectProps>(
  'Select',
  function useRender({ options, placeholder, ...props }, ref) {
    const { multiple } = props
    const { value, propose, readOnly, label, attributes } = useInput('Select', props, {
      empty: null,
    })
    const { choices, type } = choicesOf('Select', options, multiple ? membersOf(value) : [value])
    const chosen = choices.filter((choice) => choice.chosen)
    // Without a blank option, the browser would show the first as if it had been chosen.
    const blank =
      !multiple &&
      (placeholder !== undefined || !chosen.length) &&
      choices.every(({ text }) => text)

    const read = (select: HTMLSelectElement) => {
      const texts = new Set([...select.selectedOptions].map((option) => option.value))
      const values = choices
        .filter((choice) => (multiple && choice.disabled ? choice.chosen : texts.has(choice.text)))
        .map((choice) => choice.value)
      return multiple ? values : values.length ? values[0] : type === 'string' ? '' : null
    }

    return (
      <>
        {label}
        {multiple &&
          chosen.map(
            ({ text, disabled }) => disabled && <Hidden key={text} of={attributes} value={text} />,
          )}
        <select
          aria-readonly={readOnly}
          {...attributes}
          ref={ref}
          value={multiple ? chosen.map(({ text }) => text) : (chosen[0]?.text ?? '')}
          onChange={(event) => {
            void propose(read(event.target))
            props.onChange?.(event)
          }}
        >
          {blank && (
            <option value="" disabled={readOnly && chosen.length > 0}>
              {placeholder}
            </option>
          )}
          {choices.map((choice) => (
            <option
              key={choice.text}
              value={choice.text}
              // A browser does not post a disabled option, even the chosen one.
              disabled={choice.chosen ? multiple && choice.disabled : readOnly || choice.disabled}
            >
              {choice.label}
            </option>
          ))}
        </select>
        <Marker of={attributes} says={`${multiple ? 'list' : 'choice'}:${type}`} />
      </>
    )
  },
)
