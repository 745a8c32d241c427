import { createForm, formular, REMOVE, Validator, type FieldProps } from 'react-formular'
import { z } from 'zod'
import { assertType, type Equal } from './equal.js'

interface Order {
  name: string
  due: Date
  paid?: boolean
  address?: { city: string }
  lines: { qty: number; tags: string[] }[]
}

const order = formular<Order>()
const Form = order.provideFormular()
const Text = order.withFormField((_: FieldProps<string>) => null)
const Loose = order.withFormField(({ value }) => <input value={value} />)
const Message = order.withError(({ error }) => <p>{error}</p>)
const Total = order.formAware(({ data: _data, update }) => {
  assertType<Equal<typeof _data, Order>>()
  // @ts-expect-error a name is text
  return <button onClick={() => update('name', 1)} />
})

export const right = (
  <Form onSubmit={(data) => data.lines.length} onChange={(data) => data.due.getTime()}>
    <Text field="address.city" />
    <Text field="lines.0.tags.3" />
    <Text field="lines.0.qty" parse={Number} />
    <Loose field="due" />
    <Message field="lines" />
    <Message field="" />
    <Total />
  </Form>
)

export const wrong = [
  // @ts-expect-error parts are missing
  <Form initialData={{ name: '' }} />,
  // @ts-expect-error misspelt
  <Text field="address.cty" />,
  // @ts-expect-error a number is no text, and nothing parses it
  <Text field="lines.0.qty" />,
  // @ts-expect-error a Date is a leaf
  <Loose field="due.getTime" />,
  // @ts-expect-error misspelt
  <Message field="nam" />,
]

const { useField, useFieldArray, useForm, useFormData, useErrors } = order

export function Hooks({ index }: { index: number }) {
  const qty = useField(`lines.${index}.qty`)
  assertType<Equal<typeof qty.value, number>>()
  void qty.update((previous) => previous + 1)
  // @ts-expect-error a quantity is a number
  void qty.update('2')

  const city = useFormData('address.city')
  assertType<Equal<typeof city, string | undefined>>()
  const all = useFormData()
  assertType<Equal<typeof all, Order>>()
  // @ts-expect-error misspelt
  useFormData('adress')
  // @ts-expect-error misspelt
  void useErrors().nam

  const { update, toggle } = useForm()
  void update({ name: 'Ada', 'lines.0.qty': 2, paid: REMOVE })
  // @ts-expect-error a name is text
  void update({ name: 2 })
  // @ts-expect-error a quantity is a number
  void update({ 'lines.0.qty': '2' })
  // @ts-expect-error misspelt
  void toggle('payd')

  const lines = useFieldArray('lines')
  void lines.push({ qty: 1, tags: [] })
  void useField(`${lines.rows[0]!.field}.qty`).value.toFixed()
  // @ts-expect-error tags are missing
  void lines.push({ qty: 1 })
  // @ts-expect-error a name is no list
  useFieldArray('name')
  return [city, all.name]
}

const schema = z.object({ age: z.string().transform(Number) })
type Typed = z.input<typeof schema>
type Output = z.output<typeof schema>
const Signup = formular<Typed, Output>().provideFormular()

export const withSchema = (
  <Signup
    initialData={{ age: '' }}
    onChange={({ age }) => age.trim()}
    onSubmit={({ age }) => {
      // @ts-expect-error the schema has made it a number
      age.trim()
      return age.toFixed()
    }}
  >
    <Validator schema={schema} />
  </Signup>
)

const result = await createForm<Typed, Output>().submit()
if (result.ok) assertType<Equal<typeof result.data, Output>>()
