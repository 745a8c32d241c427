import { FormControl, FormHelperText, type FormControlProps } from '@mui/material'
import type { Wiring } from './bind.js'

/** Puts the message beneath a control that, unlike a text field, has no place for one. */
export function Frame({ field, children, ...props }: { field: Wiring } & FormControlProps) {
  return (
    <FormControl {...props} error={field.error} variant="standard">
      {children}
      {field.helper.children && <FormHelperText {...field.helper} />}
    </FormControl>
  )
}
