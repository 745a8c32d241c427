import { Switch as MuiSwitch, type SwitchProps as MuiProps } from '@mui/material'
import { bind, type MuiFieldProps } from './bind.js'
import { toggle } from './toggle.js'

/** The props of `Switch`: a field's options, and the props of Material UI's `Switch`. */
export type SwitchProps = MuiFieldProps<MuiProps>

/**
 * Material UI's `Switch`, bound to a boolean.
 *
 * @example
 * <Switch field="news" label="Send me news" />
 */
export const Switch = /* @__PURE__ */ bind<SwitchProps>('Switch', (field, props) =>
  toggle(MuiSwitch, field, props, 'switch'),
)
