import { SvgIcon } from '@mui/material'
import {
  forwardRef,
  type AriaAttributes,
  type NamedExoticComponent,
  type ReactNode,
  type RefAttributes,
} from 'react'
import { withFormField, type FieldMeta, type FieldOptions, type FieldProps } from '../index.js'
import { assertSupportedVersion } from './version.js'

/** A Material UI component's props, less those that the form now decides, plus those of a field. */
export type MuiFieldProps<Props> = Omit<
  Props,
  keyof FieldOptions | 'value' | 'checked' | 'defaultChecked' | 'error' | 'label' | 'ref'
> &
  FieldOptions & {
    /** The path of the value, such as `address.city`. In a `Scope` or a row, it starts from there. */
    field: string
    /** Shown with the input. Text also names the field in messages. */
    label?: ReactNode
    /** Shown beneath the input while it has no error or warning. */
    helperText?: ReactNode
  }

/** A field, in the terms of Material UI. */
export interface Wiring extends FieldProps {
  label: ReactNode
  locked: boolean
  error: boolean
  /** The props of the `FormHelperText`. */
  helper: { id: string; role?: 'alert'; children: ReactNode }
  /** For the element that takes the focus. */
  attributes: AriaAttributes & { 'data-field': string; form?: string }
}

type Injected = FieldProps & Wiring['attributes'] & { meta: FieldMeta }
type Own<Props> = Omit<Props, keyof FieldOptions | 'field' | 'label' | 'helperText'>
export type MuiField<Props> = NamedExoticComponent<Props & RefAttributes<HTMLElement>>

function Padlock() {
  return (
    <SvgIcon fontSize="inherit" sx={{ ml: 0.5, verticalAlign: '-0.125em' }}>
      <path d="M5 10h14v12H5z" />
      <path d="M8 11V7a4 4 0 0 1 8 0v4" fill="none" stroke="currentColor" strokeWidth="2" />
    </SvgIcon>
  )
}

function wire(props: Injected & { label?: ReactNode; helperText?: ReactNode }) {
  const { value, update, meta, label, helperText, ...others } = props
  const {
    'data-field': id,
    'aria-invalid': invalid,
    'aria-required': required,
    'aria-describedby': by,
    form,
    ...rest
  } = others
  const { error, warning, locked } = meta
  const helper: Wiring['helper'] = error
    ? { id: `${id}-error`, role: 'alert', children: error }
    : { id: `${id}-hint`, children: warning ?? helperText }
  // With an error, `by` names it already.
  const describedBy = [!error && helper.children && helper.id, by].filter(Boolean).join(' ')
  const wiring: Wiring = {
    value,
    update,
    locked,
    helper,
    error: !!error,
    label: locked && label ? [<span key="label">{label}</span>, <Padlock key="lock" />] : label,
    attributes: {
      form,
      'data-field': id,
      'aria-invalid': invalid,
      'aria-required': required,
      'aria-describedby': describedBy || undefined,
    },
  }
  return [wiring, rest] as const
}

/**
 * Makes a field of a function that renders it. An unset field's `value` is `null`.
 * With a `change` in `description`, that prop updates the field, and there is no `update`.
 */
export function bind<Props>(
  name: string,
  render: (wiring: Wiring, props: Own<Props>) => ReactNode,
  description?: { change: 'onChange' },
): MuiField<Props> {
  assertSupportedVersion()
  const Wired = forwardRef((props: Injected & { onChange?: unknown }, ref) => {
    const [wiring, rest] = wire(props)
    return render(wiring, { ...rest, ref } as unknown as Own<Props>)
  })
  Wired.displayName = name
  return withFormField(Wired, {
    meta: true,
    empty: null,
    ...description,
  }) as unknown as MuiField<Props>
}
