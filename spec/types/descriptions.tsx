import { Component, createRef, forwardRef } from 'react'
import {
  withError,
  withForm,
  withFormField,
  withValidation,
  type FieldMeta,
  type FieldProps,
  type FormFieldOptions,
} from 'react-formular'

declare function Switch(props: {
  checked: boolean
  onCheckedChange(checked: boolean): void
  disabled?: boolean
  status?: 'error'
}): null
declare function Mask(props: {
  value?: string
  onChange?(text: string): void
  format: string
}): null
declare function Tags(props: { value: string[]; onChange(tags: string[]): void }): null
declare function Hinted(props: FieldProps<string> & { meta: FieldMeta }): null
declare const wide: FormFieldOptions<FieldProps<string>>
const Box = Object.assign(
  forwardRef<HTMLInputElement, FieldProps<string>>(() => null),
  { sizes: [1, 2] },
)
class Panel extends Component<{ title?: string }> {
  static kind = 'panel'
  open() {}
}

const Toggle = withFormField(Switch, {
  value: 'checked',
  change: 'onCheckedChange',
  locked: 'disabled',
  invalid: { status: 'error' },
})
const Phone = withFormField(Mask, { change: 'onChange', pass: ['format'] })
const Code = withFormField(Mask, { change: 'onChange' })
const Text = withError(withFormField(Box))
const Aware = withValidation(withForm(Panel), {})

export const right = [
  <Toggle field="a" />,
  <Toggle field="a" disabled onCheckedChange={(checked) => checked satisfies boolean} />,
  <Phone field="a" format="###" />,
  <Code field="a" format="###" />,
  <Code field="a" format={(value) => value.trim()} />,
  <Text field="a" ref={createRef<HTMLInputElement>()} />,
  <Aware ref={(panel) => panel?.open()} />,
  Text.sizes satisfies number[],
  Aware.kind satisfies string,
  withFormField(Tags, { change: 'onChange', empty: [] }),
  withFormField(Hinted, { meta: true }),
  withFormField(Hinted, wide),
  withFormField<FieldProps<string> & { meta: FieldMeta }>(Hinted, { meta: true }),
  withFormField((_: FieldProps<string[]>) => null),
  withFormField(({ meta }) => meta.error, { meta: true }),
]

export const wrong = [
  // @ts-expect-error checked is injected
  <Toggle field="a" checked />,
  // @ts-expect-error the control needs its format
  <Phone field="a" />,
  // @ts-expect-error the ref holds an input
  <Text field="a" ref={createRef<HTMLDivElement>()} />,
  // @ts-expect-error no such static
  Text.colours,
  // @ts-expect-error no such prop
  withFormField(Switch, { change: 'onChange' }),
  // @ts-expect-error no such status
  withFormField(Switch, { invalid: { status: 'bad' } }),
  // @ts-expect-error an unset list would be ''
  withFormField(Tags, { change: 'onChange' }),
  // @ts-expect-error the component needs meta
  withFormField(Hinted),
  // @ts-expect-error the same
  withFormField(Hinted, { empty: null }),
]
