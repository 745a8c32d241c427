import { useState } from 'react'
import {
  createForm,
  provideFormular,
  useDraft,
  useHistory,
  Validator,
  type FormHandle,
} from 'react-formular'
import { SubmitButton } from 'react-formular/inputs'
import { length, number, required } from 'react-formular/rules'
import { Workbench } from '../../shell/workbench.js'
import { TextField } from '../../ui/fields.js'
import { Icon } from '../../ui/icon.js'
import { money } from '../../ui/money.js'
import { Status } from '../../ui/status.js'
import { Address, blankAddress } from './address.js'
import { Lines, totalOf, type Line } from './lines.js'

const Form = provideFormular()

const initialData = {
  customer: '',
  billing: blankAddress,
  shipping: blankAddress,
  lines: [
    { product: 'Espresso beans', quantity: 6 },
    { product: 'Hand grinder', quantity: 1 },
  ] as Line[],
}

const labels = {
  customer: 'Customer',
  'lines.*.product': 'Product',
  'lines.*.quantity': 'Quantity',
}
const rules = {
  customer: required(),
  lines: length({ min: 1, message: 'An order needs at least one line' }),
  'lines.*.product': required(),
  'lines.*.quantity': [required(), number({ integer: true, min: 1 })],
}

export default function Order() {
  const [form] = useState(() => createForm({ initialData }))
  const [status, setStatus] = useState('')
  const { restored } = useDraft(form, { key: 'demo-order' })

  function place({ customer, shipping, lines }: typeof initialData) {
    const goods = lines.map(({ product, quantity }) => `${quantity} × ${product}`).join(', ')
    setStatus(`Ordered for ${customer} in ${shipping.city}: ${goods}. ${money(totalOf(lines))}`)
  }

  return (
    <Workbench form={form}>
      <Form
        form={form}
        onSubmit={place}
        onChange={() => setStatus('')}
        showErrors="blur"
        className="card"
        noValidate
      >
        <div className="toolbar">
          <h2>New order</h2>
          <UndoRedo form={form} />
        </div>
        <Validator name="order" rules={rules} labels={labels}>
          <TextField field="customer" label="Customer" autoComplete="organization" />
          <div className="columns">
            <Address field="billing" legend="Billing address" />
            <Address field="shipping" legend="Shipping address" />
          </div>
          <Lines />
        </Validator>
        <div className="actions">
          <SubmitButton className="button primary">Place the order</SubmitButton>
          <button type="reset" className="button">
            Start over
          </button>
          <Status>{status || (restored && 'Your draft is back.')}</Status>
        </div>
      </Form>
    </Workbench>
  )
}

function UndoRedo({ form }: { form: FormHandle }) {
  const { undo, redo, canUndo, canRedo } = useHistory(form)
  return (
    <>
      <button type="button" className="button" aria-disabled={!canUndo} onClick={undo}>
        <Icon name="undo" /> Undo
      </button>
      <button type="button" className="button" aria-disabled={!canRedo} onClick={redo}>
        <Icon name="redo" /> Redo
      </button>
    </>
  )
}
