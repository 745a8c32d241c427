import { useState } from 'react'
import {
  createForm,
  provideFormular,
  useFieldArray,
  useForm,
  useFormData,
  useFormState,
  validate,
  type SubmitContext,
} from 'react-formular'
import { number, required } from 'react-formular/rules'
import { Workbench } from '../../shell/workbench.js'
import { money } from '../../ui/money.js'
import { Status } from '../../ui/status.js'
import { Row, valueOf, type Item } from './row.js'

// Not a <form>: Chromium's own cost grows with the square of the named inputs in one.
const Form = provideFormular('div')

const kinds = ['Beans', 'Grinder', 'Kettle', 'Filter', 'Scale', 'Tamper', 'Jug', 'Mug']
const items: Item[] = Array.from({ length: 1000 }, (_, i) => ({
  sku: `SKU-${String(i + 1).padStart(4, '0')}`,
  name: kinds[i % kinds.length]!,
  stock: (i * 37 + 12) % 90,
  price: 4 + ((i * 53 + 40) % 160) / 2,
}))

const stages = [
  validate({
    labels: { 'items.*.stock': 'Stock', 'items.*.price': 'Price' },
    rules: {
      'items.*.stock': [required(), number({ integer: true, min: 0 })],
      'items.*.price': [required(), number({ greaterThan: 0, decimals: 2 })],
    },
  }),
]

export default function Table() {
  const [form] = useState(() => createForm({ initialData: { items }, use: stages }))
  const [saved, setSaved] = useState<number>()

  function save(data: typeof form.data, { changed }: SubmitContext) {
    // A real app would send the paths in `changed`. What is loaded counts as unchanged.
    form.load(data, { keepDirty: true })
    setSaved(changed.length)
  }

  return (
    <Workbench form={form}>
      <Form form={form} onSubmit={save} className="card">
        <div className="toolbar">
          <h2 id="inventory">Inventory</h2>
          <Total />
        </div>
        <div className="scroller">
          <table className="grid inventory" aria-labelledby="inventory">
            <thead>
              <tr>
                <th>Product</th>
                <th className="number">Stock</th>
                <th className="number">Price</th>
                <th className="number">Value</th>
                <th className="number">Renders</th>
              </tr>
            </thead>
            <Rows />
          </table>
        </div>
        <Actions saved={saved} />
      </Form>
    </Workbench>
  )
}

function Rows() {
  const { rows } = useFieldArray('items')
  return (
    <tbody>
      {rows.map(({ key, field }) => (
        <Row key={key} field={field} />
      ))}
    </tbody>
  )
}

function Total() {
  const total = useFormData<Item[]>('items').reduce((sum, item) => sum + valueOf(item), 0)
  return <strong>Total {money(total)}</strong>
}

const cells = (count: number) => `${count} ${count === 1 ? 'cell' : 'cells'}`

function Actions({ saved }: { saved?: number }) {
  const { submit, reset } = useForm()
  const { changed } = useFormState()
  return (
    <div className="actions">
      <button className="button primary" onClick={() => submit()}>
        Save
      </button>
      <button className="button" onClick={() => reset()}>
        Discard
      </button>
      <span className="hint">{changed.length > 0 && `${cells(changed.length)} changed`}</span>
      <Status>{!changed.length && saved !== undefined && `Saved ${cells(saved)}.`}</Status>
    </div>
  )
}
