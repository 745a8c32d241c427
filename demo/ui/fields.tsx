import { useId, type ComponentType, type ReactNode } from 'react'
import { useField } from 'react-formular'
import {
  Checkbox,
  ErrorMessage,
  NumberInput,
  Select,
  TextArea,
  TextInput,
  DateInput,
} from 'react-formular/inputs'
import { Icon } from './icon.js'

interface Extras {
  hint?: ReactNode
  /** Said while a check of the field is under way. */
  pendingText?: string
}

/** Gives one of the library's unstyled inputs this app's layout, hint, error and warning. */
function framed<Props extends { field: string }>(Input: ComponentType<Props>, className = 'field') {
  return function Field({ hint, pendingText, ...props }: Props & Extras) {
    const { meta } = useField(props.field)
    const id = useId()
    const note = meta.error
      ? undefined
      : (pendingText && meta.pending && pendingText) || meta.warning
    return (
      <div className={className}>
        <Input {...(props as unknown as Props)} aria-describedby={`${id}-note ${id}-hint`} />
        {meta.locked && <Icon name="lock" />}
        <ErrorMessage field={props.field} className="error" />
        <span
          id={`${id}-note`}
          role="status"
          className={note === meta.warning ? 'warning' : 'hint'}
        >
          {note}
        </span>
        <span id={`${id}-hint`} className="hint">
          {hint}
        </span>
      </div>
    )
  }
}

export const TextField = framed(TextInput)
export const TextAreaField = framed(TextArea)
export const NumberField = framed(NumberInput)
export const DateField = framed(DateInput)
export const SelectField = framed(Select)
export const CheckField = framed(Checkbox, 'field check')
