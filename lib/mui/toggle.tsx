import { FormControlLabel, type CheckboxProps, type SwitchProps } from '@mui/material'
import type { ElementType } from 'react'
import { PostedAs } from '../inputs/index.js'
import type { Wiring } from './bind.js'
import { Frame } from './frame.js'
import { mergeSlots } from './slots.js'
import { togglesTakeInputProps } from './version.js'

/** The props that put `attributes` on the `<input>`, beside the caller's. */
export function withInput(
  { slotProps, inputProps }: { slotProps?: object; inputProps?: object },
  attributes: object,
) {
  const input = { ...attributes, ...inputProps }
  return !slotProps && togglesTakeInputProps()
    ? { inputProps: input }
    : { slotProps: mergeSlots(slotProps, { input }) }
}

/** Renders a checkbox or a switch: to a form they are the same. */
export function toggle(
  Control: ElementType,
  field: Wiring,
  props: CheckboxProps | SwitchProps,
  role?: 'switch',
) {
  const attributes = { ...field.attributes, role, 'aria-readonly': field.locked || undefined }
  const control = (
    <Control
      {...props}
      value="true"
      {...(field.locked && { readOnly: true, color: 'default' })}
      checked={!!field.value}
      onChange={(...[event, checked]: Parameters<NonNullable<SwitchProps['onChange']>>) => {
        // Only later versions of Material UI hold back the change of a read-only control.
        if (field.locked || props.readOnly) return
        void field.update(checked)
        props.onChange?.(event, checked)
      }}
      {...withInput(props, attributes)}
    />
  )
  return (
    <Frame field={field} disabled={props.disabled}>
      {field.label ? <FormControlLabel control={control} label={field.label} /> : control}
      <PostedAs name={props.name!} disabled={props.disabled} type="boolean" />
    </Frame>
  )
}
