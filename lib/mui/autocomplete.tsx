import {
  Autocomplete as MuiAutocomplete,
  TextField as MuiTextField,
  type AutocompleteProps as MuiProps,
  type TextFieldProps,
} from '@mui/material'
import type { ReactNode, RefAttributes } from 'react'
import { bind, type MuiFieldProps } from './bind.js'
import { Choices } from './posted.js'
import { mergeSlots, textFieldSlots } from './slots.js'
import { useOptionValues } from './use-option-values.js'

/** The props of `Autocomplete`: a field's options, and the props of Material UI's `Autocomplete`. */
export type AutocompleteProps<Option = unknown> = MuiFieldProps<
  Omit<MuiProps<Option, boolean, boolean, boolean>, 'renderInput' | 'getOptionValue'>
> & {
  /** The name under which the choice is posted. The default is the field's full path. */
  name?: string
  /** Gives what the field holds for an option, such as its id. By default it holds the option itself. */
  getOptionValue?(option: Option): string | number | boolean
  /** Props for the text field inside, such as `placeholder`, `required` or `variant`. */
  textFieldProps?: Partial<TextFieldProps>
}

// A new list on each render would count as a new value, and wipe the text being typed.
const NONE: never[] = []

/**
 * Material UI's `Autocomplete`, with its text field. With `freeSolo`, typed text is a value too.
 *
 * @example
 * <Autocomplete field="city" label="City" options={['Bergen', 'Oslo']} />
 */
export const Autocomplete = /* @__PURE__ */ bind<AutocompleteProps>(
  'Autocomplete',
  function useRender(field, { name, textFieldProps, getOptionValue, ...props }) {
    const bound = useOptionValues(
      {
        autoSelect: props.freeSolo && props.multiple,
        ...props,
        readOnly: field.locked || props.readOnly,
        value: field.value ?? (props.multiple ? NONE : null),
        onChange(event, value, ...more) {
          void field.update(value)
          props.onChange?.(event, value, ...more)
        },
        onInputChange(event, text, reason) {
          if (props.freeSolo && !props.multiple && reason === 'input') void field.update(text)
          props.onInputChange?.(event, text, reason)
        },
      },
      getOptionValue,
    )
    return (
      <MuiAutocomplete
        {...bound}
        renderInput={(params) => {
          const slots = textFieldSlots(params)
          return (
            <>
              <MuiTextField
                {...params}
                {...textFieldProps}
                label={field.label}
                error={field.error}
                helperText={field.helper.children}
                slotProps={mergeSlots(textFieldSlots(textFieldProps), {
                  ...slots,
                  htmlInput: { ...slots.htmlInput, ...field.attributes },
                  formHelperText: field.helper,
                })}
              />
              <Choices
                name={name}
                disabled={props.disabled}
                value={field.value}
                many={props.multiple}
              />
            </>
          )
        }}
      />
    )
  },
) as <Option>(props: AutocompleteProps<Option> & RefAttributes<HTMLElement>) => ReactNode
