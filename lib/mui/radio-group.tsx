import {
  FormControlLabel,
  FormLabel,
  Radio,
  RadioGroup as MuiRadioGroup,
  type RadioGroupProps as MuiProps,
} from '@mui/material'
import { PostedAs } from '../inputs/index.js'
import { bind, type MuiFieldProps } from './bind.js'
import { Frame } from './frame.js'
import { labelled, type Option } from './options.js'
import { typeOf } from './posted.js'
import { withInput } from './toggle.js'

/** The props of `RadioGroup`: a field's options, and the props of Material UI's `RadioGroup`. */
export type RadioGroupProps = MuiFieldProps<Omit<MuiProps, 'children'>> & {
  /** One radio for each, given as a value or as `{ value, label }`. */
  options: readonly Option[]
  /** Disables every radio. A disabled field is not posted. */
  disabled?: boolean
  /** Marks the label as required. To refuse an empty field, give it the `required()` rule. */
  required?: boolean
}

/**
 * Material UI's `RadioGroup`, with its label and message.
 *
 * @example
 * <RadioGroup field="seats" label="Seats" options={[1, 2, 4]} row />
 */
export const RadioGroup = /* @__PURE__ */ bind<RadioGroupProps>(
  'RadioGroup',
  (field, { options, disabled, required, ...props }) => {
    const labelId = `${field.attributes['data-field']}-label`
    const radio = (
      <Radio
        {...withInput({}, { form: field.attributes.form })}
        {...(field.locked && { readOnly: true, color: 'default' })}
      />
    )
    const choices = options.map(labelled)
    return (
      <Frame field={field} disabled={disabled} required={required}>
        {field.label && <FormLabel id={labelId}>{field.label}</FormLabel>}
        <MuiRadioGroup
          aria-labelledby={field.label ? labelId : undefined}
          aria-readonly={field.locked || undefined}
          aria-required={required}
          {...props}
          {...field.attributes}
          value={field.value}
          onChange={(event, text) => {
            if (field.locked) return
            void field.update(choices.find(({ value }) => String(value) === text)?.value)
            props.onChange?.(event, text)
          }}
        >
          {choices.map((choice) => (
            <FormControlLabel key={String(choice.value)} {...choice} control={radio} />
          ))}
        </MuiRadioGroup>
        <PostedAs
          name={props.name!}
          disabled={disabled}
          type={`choice:${typeOf(choices.map(({ value }) => value))}`}
        />
      </Frame>
    )
  },
)
