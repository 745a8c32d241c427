import type { ForwardedRef } from 'react'
import { choicesOf, membersOf, type Choice, type Option } from './choices.js'
import { Hidden, Marker } from './marker.js'
import { useInput, type Attributes, type InputProps } from './use-input.js'

export interface GroupProps extends InputProps, Attributes<'fieldset'> {
  options: readonly Option[]
}

/** Renders a `<fieldset>` of checkboxes or radios that is one field. */
export function useGroup(
  type: 'checkbox' | 'radio',
  { options, required, ...props }: GroupProps & { required?: boolean },
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const many = type === 'checkbox'
  const component = many ? 'CheckboxGroup' : 'RadioGroup'
  const { value, propose, readOnly, attributes } = useInput(component, props, { empty: null })
  const values = many ? membersOf(value) : [value]
  const { choices, type: valueType } = choicesOf(component, options, values)
  const { name, 'aria-invalid': invalid, 'aria-required': needed, ...shared } = attributes

  const choose = (choice: Choice, checked: boolean) => {
    if (!many) return propose(choice.value)
    // From the newest value: before hydration, several boxes may be ticked with no render between.
    return propose((previous: unknown) =>
      choicesOf(component, options, membersOf(previous))
        .choices.filter(({ text, chosen }) => (text === choice.text ? checked : chosen))
        .map((each) => each.value),
    )
  }
  const radioGroup = {
    role: 'radiogroup',
    'aria-required': needed,
    'aria-invalid': invalid,
    'aria-readonly': readOnly,
  }
  const checkbox = { 'aria-invalid': invalid, 'aria-readonly': readOnly }

  return (
    <fieldset {...(!many && radioGroup)} {...shared} ref={ref}>
      {props.label != null && <legend>{props.label}</legend>}
      {choices.map((choice) => {
        // A browser posts nothing that is disabled. It goes first, so that a radio overrides it.
        const kept = choice.chosen && (choice.disabled || choice.unlisted)
        return kept && <Hidden key={choice.text} of={attributes} value={choice.text} />
      })}
      {choices.slice(0, options.length).map((choice) => (
        <label key={choice.text}>
          <input
            {...(many && checkbox)}
            type={type}
            name={name}
            form={attributes.form}
            value={choice.text}
            checked={choice.chosen}
            required={required}
            disabled={choice.disabled || (readOnly && !many && !choice.chosen)}
            onChange={(event) => void choose(choice, event.target.checked)}
          />
          {choice.label}
        </label>
      ))}
      <Marker of={attributes} says={`${many ? 'list' : 'choice'}:${valueType}`} />
    </fieldset>
  )
}
