import { FormLabel, Slider as MuiSlider, type SliderProps as MuiProps } from '@mui/material'
import { bind, type MuiFieldProps } from './bind.js'
import { Frame } from './frame.js'
import { mergeSlots } from './slots.js'

/** The props of `Slider`: a field's options, and the props of Material UI's `Slider`. */
export type SliderProps = MuiFieldProps<MuiProps>

/**
 * Material UI's `Slider`, bound to a number or, for a range, to a list of two.
 *
 * @example
 * <Slider field="volume" label="Volume" max={11} />
 */
export const Slider = /* @__PURE__ */ bind<SliderProps>('Slider', (field, props) => {
  const labelId = `${field.attributes['data-field']}-label`
  return (
    <Frame field={field} disabled={props.disabled} fullWidth>
      {field.label && <FormLabel id={labelId}>{field.label}</FormLabel>}
      <MuiSlider
        aria-labelledby={field.label && !props.getAriaLabel ? labelId : undefined}
        {...props}
        {...(field.error && { color: 'error' })}
        value={field.value ?? props.min ?? 0}
        onChange={(event, value, thumb) => {
          if (field.locked) return
          void field.update(value)
          props.onChange?.(event, value, thumb)
        }}
        slotProps={mergeSlots(props.slotProps, {
          root: field.locked ? { sx: { color: 'grey.600', cursor: 'default' } } : {},
          input: { ...field.attributes, 'aria-readonly': field.locked || undefined },
        })}
      />
    </Frame>
  )
})
