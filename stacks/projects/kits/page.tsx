import { useState } from 'react'
import * as Aria from 'react-aria-components'
import { createForm, Form, Guard, useField, Validator } from 'react-formular'
import { ErrorMessage } from 'react-formular/inputs'
import * as antd from './antd.js'
import * as masks from './number-format.js'
import * as radix from './radix.js'
import * as aria from './react-aria.js'
import * as reactSelect from './react-select.js'
import { RichText } from './tiptap.js'

const fruit = ['apple', 'pear']
const options = fruit.map((label, i) => ({ value: i + 1, label }))

const controls = {
  'Radix Select': <radix.Choice field="it" options={fruit} />,
  'Radix Checkbox': <radix.Tick field="it">Tick</radix.Tick>,
  'Radix Switch': <radix.Toggle field="it">Toggle</radix.Toggle>,
  'React Aria NumberField': (
    <aria.Count field="it" aria-label="It">
      <Aria.Input />
    </aria.Count>
  ),
  'React Aria DatePicker': (
    <aria.Day field="it" aria-label="It">
      <Aria.Group>
        <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
        <Aria.Button>Open</Aria.Button>
      </Aria.Group>
      <Aria.Popover>
        <Aria.Dialog>
          <Aria.Calendar>
            <Aria.CalendarGrid>{(date) => <Aria.CalendarCell date={date} />}</Aria.CalendarGrid>
          </Aria.Calendar>
        </Aria.Dialog>
      </Aria.Popover>
    </aria.Day>
  ),
  'React Aria ComboBox': (
    <aria.Search field="it" aria-label="It">
      <Aria.Input />
      <Aria.Popover>
        <Aria.ListBox items={options}>
          {({ value, label }) => <Aria.ListBoxItem id={value}>{label}</Aria.ListBoxItem>}
        </Aria.ListBox>
      </Aria.Popover>
    </aria.Search>
  ),
  'Ant Design Select': <antd.Choice field="it" options={options} style={{ width: 200 }} />,
  'Ant Design DatePicker': <antd.Day field="it" format="DD.MM.YYYY" />,
  'react-select': <reactSelect.Choice field="it" options={options} />,
  NumericFormat: <masks.Amount field="it" prefix="$" thousandSeparator />,
  PatternFormat: <masks.Code field="it" format="###-###" />,
  Tiptap: <RichText field="it" />,
}

function Meta() {
  const { touched, dirty } = useField('it').meta
  return <output data-touched={touched} data-dirty={dirty} />
}

interface Props {
  control: keyof typeof controls
  value?: unknown
  mode?: 'locked' | 'blocked' | 'required' | 'refused'
}

export default function Page({ control, value, mode }: Props) {
  const [form] = useState(() => createForm({ initialData: { it: value } }))
  const send = (body: FormData) => void Object.assign(window, { sent: [...body] })
  const rule = (it: unknown) =>
    mode === 'refused' || (mode === 'required' && !it) ? 'Wrong' : undefined
  return (
    <Form form={form} ref={() => void Object.assign(window, { form })}>
      <Guard deny={mode === 'locked' ? ['it'] : []}>
        <Guard when={() => mode !== 'blocked'}>
          <Validator rules={{ it: rule }}>
            <div id="control">{controls[control]}</div>
            <input aria-label="Next" />
            <ErrorMessage field="it" />
            <Meta />
          </Validator>
        </Guard>
      </Guard>
      <button formAction={send}>Save</button>
      <button type="reset">Reset</button>
    </Form>
  )
}
