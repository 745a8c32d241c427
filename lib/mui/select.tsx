import { MenuItem, TextField as MuiTextField, type TextFieldProps as MuiProps } from '@mui/material'
import { bind, type MuiFieldProps } from './bind.js'
import { labelled, type Option } from './options.js'
import { Choices } from './posted.js'
import { mergeSlots, textFieldSlots } from './slots.js'

/** The props of `Select`: a field's options, and the props of Material UI's `TextField`. */
export type SelectProps = MuiFieldProps<Omit<MuiProps, 'select'>> & {
  /** The choices, as values or as `{ value, label }`. Or give `MenuItem`s as children. */
  options?: readonly Option[]
  /** Lets the person choose several options. The field then holds a list. */
  multiple?: boolean
}

const toItem = ({ value, label, disabled }: ReturnType<typeof labelled>) => (
  <MenuItem key={String(value)} value={value as string} disabled={disabled}>
    {label}
  </MenuItem>
)

function refuseNative(slotProps: MuiProps['slotProps']) {
  if (slotProps?.select && 'native' in slotProps.select && slotProps.select.native) {
    throw new Error(
      'The Select of react-formular/mui does not take slotProps.select.native. ' +
        'For a native <select>, use the Select of react-formular/inputs.',
    )
  }
}

/**
 * Material UI's select, with its label and message.
 *
 * @example
 * <Select field="size" label="Size" options={['S', 'M', { value: 'L', label: 'Large' }]} />
 */
export const Select = /* @__PURE__ */ bind<SelectProps>(
  'Select',
  (field, { options = [], multiple, children, name, ...props }) => {
    refuseNative(textFieldSlots(props))
    const { form, ...attributes } = field.attributes
    // Before version 9, Material UI leaves these off the element that takes the focus.
    const SelectDisplayProps = {
      'aria-invalid': field.attributes['aria-invalid'],
      'aria-readonly': field.locked || undefined,
    }
    return (
      <>
        <MuiTextField
          {...props}
          select
          label={field.label}
          error={field.error}
          helperText={field.helper.children}
          value={field.value ?? (multiple ? [] : '')}
          slotProps={mergeSlots(textFieldSlots(props), {
            select: { ...attributes, multiple, readOnly: field.locked, SelectDisplayProps },
            htmlInput: { form },
            formHelperText: field.helper,
          })}
        >
          {children}
          {options.map(labelled).map(toItem)}
        </MuiTextField>
        <Choices name={name} disabled={props.disabled} value={field.value} many={multiple} />
      </>
    )
  },
  { change: 'onChange' },
)
