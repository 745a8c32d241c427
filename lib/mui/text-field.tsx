import { TextField as MuiTextField, type TextFieldProps as MuiProps } from '@mui/material'
import { bind, type MuiFieldProps } from './bind.js'
import { mergeSlots, textFieldSlots } from './slots.js'

/** The props of `TextField`: a field's options, and the props of Material UI's `TextField`. */
export type TextFieldProps = MuiFieldProps<Omit<MuiProps, 'select'>>

/**
 * Material UI's `TextField`, bound to a path.
 *
 * @example
 * <TextField field="email" label="Email" type="email" />
 */
export const TextField = /* @__PURE__ */ bind<TextFieldProps>(
  'TextField',
  (field, props) => (
    <MuiTextField
      {...props}
      label={field.label}
      error={field.error}
      helperText={field.helper.children}
      value={field.value ?? ''}
      slotProps={mergeSlots(textFieldSlots(props), {
        input: { readOnly: field.locked },
        htmlInput: field.attributes,
        formHelperText: field.helper,
      })}
    />
  ),
  { change: 'onChange' },
)
