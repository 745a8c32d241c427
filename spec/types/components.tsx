import { formular, type Errors, type SubmitContext } from 'react-formular'
import { inputs } from 'react-formular/inputs'
import { inputs as muiInputs } from 'react-formular/mui'
import { required } from 'react-formular/rules'
import { assertType, type Equal } from './equal.js'
import type { Invoice } from './invoice.js'

const invoice = formular<Invoice>()
const { Form, Scope, FieldArray } = invoice
const { TextInput, TextArea, NumberInput, DateInput, Checkbox, FileInput } = inputs<Invoice>()
const { Select, RadioGroup, CheckboxGroup, ErrorMessage, RowCount } = inputs<Invoice>()
const line = { ...invoice.at('lines.*'), ...inputs<Invoice>().at('lines.*') }
const address = inputs<Invoice>().at('address')
const mui = muiInputs<Invoice>()
const muiLine = mui.at('lines.*')

declare const record: Invoice | undefined
declare const fromServer: Errors
declare function save(data: Invoice, context: SubmitContext): void
declare const towns: { id: number; name: string }[]

export function useOwnInputs() {
  const { useTextInput } = inputs<Invoice>()
  const email = useTextInput('email', { watch: (text) => text.length })
  assertType<Equal<typeof email.watched, number>>()
  const total = useTextInput('total', { parse: Number, format: (total) => total.toFixed(2) })
  void total.update(1)
  // @ts-expect-error: the field holds a number
  void total.update('1')
  // @ts-expect-error: a number needs `parse`
  useTextInput('total')
  // @ts-expect-error: there is no such path
  useTextInput('emial')
  return [<input {...email.attributes} />, <textarea {...useTextInput('email').attributes} />]
}

export const right = [
  <Form record={record} rowKeys={{ lines: 'id' }} className="card" onSubmit={save} />,
  <Form onSubmit={(data, { fail }) => fail({ '': data.email, 'lines.0.qty': 'Sold out' })} />,
  <Form onSubmit={(_, { fail }) => fail(fromServer)} />,
  <TextInput field="email" type="email" validate={required()} onCommit={(text) => text.trim()} />,
  <TextInput field="total" parse={Number} format={(total) => total.toFixed(2)} />,
  <TextArea field="payment.iban" rows={2} />,
  <NumberInput field="address.zip" />,
  <DateInput field="note" />,
  <Checkbox field="paid" />,
  <FileInput field="scan" />,
  <Select field="payment.method" options={[{ value: 'bank', label: 'Bank' }]} />,
  <Select field="days" multiple options={[{ value: 1, label: 'Monday' }]} />,
  <RadioGroup field="paid" options={[{ value: true, label: <b>Yes</b> }]} />,
  <CheckboxGroup field="days" options={[{ value: 2, label: 'Tuesday' }]} />,
  <ErrorMessage />,
  <RowCount field="lines" />,
  <Scope field="address" label="Address">
    <address.TextInput field="city" />
  </Scope>,
  <FieldArray field="lines">
    <line.Guard deny={['amount']}>
      <line.NumberInput field="qty" />
    </line.Guard>
  </FieldArray>,
  <FieldArray field="lines">
    {({ rows, push }) => {
      void push({ id: 1, text: '', qty: 1, amount: 0, tags: [] })
      // @ts-expect-error a row is an object
      void push(42)
      return rows.map((row) => [
        <Scope field={row.field} />,
        <TextInput field={`${row.field}.text`} />,
        // @ts-expect-error misspelt
        <TextInput field={`${row.field}.txet`} />,
        <FieldArray field={`${row.field}.tags`}>
          {(tags) => tags.rows.map((tag) => <TextInput field={tag.field} />)}
        </FieldArray>,
      ])
    }}
  </FieldArray>,
  <mui.TextField field="email" variant="filled" />,
  <mui.Switch field="paid" />,
  <mui.Slider field="total" />,
  <mui.Select field="status" options={['draft', { value: 'sent', label: 'Sent' }]} />,
  <mui.Select field="days" multiple options={[1, 2]} />,
  <mui.RadioGroup field="status" options={['draft', 'sent']} />,
  <mui.Autocomplete field="status" options={['draft', 'sent']} />,
  <mui.Autocomplete field="address.zip" options={towns} getOptionValue={(town) => town.id} />,
  <muiLine.TextField field="text" />,
]

export const wrong = [
  // @ts-expect-error misspelt
  <Form onSubmit={(_, { fail }) => fail({ emial: 'Taken' })} />,
  // @ts-expect-error a line has no such key
  <Form rowKeys={{ lines: 'uid' }} />,
  // @ts-expect-error misspelt
  <Scope field="adress" />,
  // @ts-expect-error no list
  <FieldArray field="address" />,
  // @ts-expect-error misspelt
  <TextInput field="emial" />,
  // @ts-expect-error a number, and nothing parses it
  <TextArea field="total" />,
  // @ts-expect-error parse gives no number
  <TextInput field="total" parse={String} />,
  // @ts-expect-error no such status
  <TextInput field="status" defaultValue="paid" />,
  // @ts-expect-error no boolean
  <Checkbox field="total" />,
  // @ts-expect-error no number
  <NumberInput field="email" />,
  // @ts-expect-error it gives text
  <DateInput field="due" />,
  // @ts-expect-error no file
  <FileInput field="email" />,
  // @ts-expect-error no such status
  <Select field="status" options={[{ value: 'paid', label: 'Paid' }]} />,
  // @ts-expect-error a status is no list
  <Select field="status" multiple options={[{ value: 'sent', label: 'Sent' }]} />,
  // @ts-expect-error no boolean
  <RadioGroup field="paid" options={[{ value: 'yes', label: 'Yes' }]} />,
  // @ts-expect-error no such day
  <CheckboxGroup field="days" options={[{ value: 4, label: 'Thursday' }]} />,
  // @ts-expect-error misspelt
  <ErrorMessage field="emial" />,
  // @ts-expect-error no list
  <RowCount field="email" />,
  // @ts-expect-error a path of the invoice, and not of a line
  <line.TextInput field="email" />,
  // @ts-expect-error the same, for a stage
  <line.Guard deny={['total']} />,
  // @ts-expect-error misspelt
  invoice.at('line.*'),
  // @ts-expect-error misspelt
  <mui.TextField field="emial" />,
  // @ts-expect-error no boolean
  <mui.Checkbox field="total" />,
  // @ts-expect-error no number
  <mui.Slider field="email" />,
  // @ts-expect-error no such status
  <mui.Select field="status" options={['paid']} />,
  // @ts-expect-error no such status
  <mui.RadioGroup field="status" options={[{ value: 'paid', label: 'Paid' }]} />,
  // @ts-expect-error the field cannot hold a town
  <mui.Autocomplete field="address.zip" options={towns} />,
  // @ts-expect-error a path of the invoice
  <muiLine.TextField field="email" />,
]

export function useQuantity() {
  const { value } = line.useField('qty')
  assertType<Equal<typeof value, number>>()
  return value
}

declare function Toggle(props: { checked: boolean; onToggle(checked: boolean): void }): null
declare function Picker(props: { value: Date | null; onPick(day: Date): void }): null
const Switch = invoice.withFormField(Toggle, { value: 'checked', change: 'onToggle', empty: false })
const Day = invoice.withFormField(Picker, { change: 'onPick', parse: (day: Date) => day.toJSON() })

export const described = [
  <Switch field="paid" />,
  <Day field="note" />,
  // @ts-expect-error no boolean
  <Switch field="total" />,
  // @ts-expect-error its parse gives text
  <Day field="total" />,
  // @ts-expect-error the control has no such prop
  invoice.withFormField(Toggle, { value: 'checkd' }),
]

const loose = { ...formular(), ...inputs() }
export const untyped = (
  <loose.Form onSubmit={(_, { fail }) => fail({ captcha: 'Wrong' })}>
    <loose.Guard deny={['any.thing']} />
    <loose.FieldArray field="rows">{({ push }) => void push(42)}</loose.FieldArray>
    <loose.Checkbox field="a" />
    <loose.TextInput field="b" />
    <loose.FileInput field="c" multiple />
    <loose.Select field="d" multiple options={[{ value: 1, label: 'One' }]} />
  </loose.Form>
)
