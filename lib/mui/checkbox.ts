import { Checkbox as MuiCheckbox, type CheckboxProps as MuiProps } from '@mui/material'
import { bind, type MuiFieldProps } from './bind.js'
import { toggle } from './toggle.js'

/** The props of `Checkbox`: a field's options, and the props of Material UI's `Checkbox`. */
export type CheckboxProps = MuiFieldProps<MuiProps>

/**
 * Material UI's `Checkbox`, bound to a boolean.
 *
 * @example
 * <Checkbox field="terms" label="I accept the terms" />
 */
export const Checkbox = /* @__PURE__ */ bind<CheckboxProps>('Checkbox', (field, props) =>
  toggle(MuiCheckbox, field, props),
)
