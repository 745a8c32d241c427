import type { CheckboxProps } from '@mui/material/Checkbox'
import FormControlLabel from '@mui/material/FormControlLabel'
import type { SwitchProps } from '@mui/material/Switch'
import type { ElementType } from 'react'
import type { Wiring } from './bind.js'
import { Frame } from './frame.js'
import { Marker } from './posted.js'
import { mergeSlots } from './slots.js'

/** Renders a checkbox or a switch: to a form they are the same. */
export function toggle(Control: ElementType, field: Wiring, props: CheckboxProps | SwitchProps) {
  const control = (
    <Control
      {...props}
      value="true"
      {...(field.locked && { readOnly: true, color: 'default' })}
      checked={!!field.value}
      onChange={(...[event, checked]: Parameters<NonNullable<SwitchProps['onChange']>>) => {
        void field.update(checked)
        props.onChange?.(event, checked)
      }}
      slotProps={mergeSlots(props.slotProps, {
        input: { ...field.attributes, 'aria-readonly': field.locked || undefined },
      })}
    />
  )
  return (
    <Frame field={field} disabled={props.disabled}>
      {field.label ? <FormControlLabel control={control} label={field.label} /> : control}
      <Marker name={props.name} disabled={props.disabled} says="boolean" />
    </Frame>
  )
}
