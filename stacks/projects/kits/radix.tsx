import { Checkbox, Select, Switch } from 'radix-ui'
import { withFormField, type FieldAttributes } from 'react-formular'

const toggle = {
  value: 'checked',
  change: 'onCheckedChange',
  empty: false,
  locked: 'disabled',
} as const
export const Tick = withFormField(Checkbox.Root, toggle)
export const Toggle = withFormField(Switch.Root, toggle)

// Radix leaves it to you to put a select together. The attributes go on its trigger.
type Props = Select.SelectProps & FieldAttributes & { options: string[] }

function Picker({ name, value, onValueChange, disabled, options, ...attributes }: Props) {
  return (
    <Select.Root {...{ name, value, onValueChange, disabled }}>
      <Select.Trigger {...attributes}>
        <Select.Value placeholder="Choose…" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper">
          {options.map((option) => (
            <Select.Item key={option} value={option}>
              <Select.ItemText>{option}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  )
}

export const Choice = withFormField(Picker, { change: 'onValueChange', locked: 'disabled' })
