import { useState } from 'react'
import {
  createForm,
  Guard,
  provideFormular,
  Transform,
  useFormData,
  Validator,
} from 'react-formular'
import { alphanumeric, email, number, required } from 'react-formular/rules'
import { Workbench } from '../../shell/workbench.js'
import { NumberField, TextField } from '../../ui/fields.js'

const Form = provideFormular()

// A change goes up: from an input, through each stage around it, to the form.
const fields = (
  <Guard name="20 % at most" when={({ path, to }) => path !== 'discount' || to <= 20}>
    <Validator
      name="rules"
      labels={{ code: 'Code', contact: 'Contact', discount: 'Discount' }}
      rules={{
        code: [required(), alphanumeric()],
        contact: [required(), email()],
        discount: number({ min: 0 }),
      }}
    >
      <Transform
        name="upper case"
        fields={['code']}
        map={({ code }) => ({ code: code.toUpperCase() })}
      >
        <TextField
          field="code"
          label="Code"
          hint={
            <>
              <b className="tag">transformed</b> Type <kbd>spring</kbd>, and it becomes upper case.
            </>
          }
        />
      </Transform>
      <TextField
        field="contact"
        label="Contact"
        inputMode="email"
        hint={
          <>
            <b className="tag bad">failed</b> Half an address stays in the input, but out of the
            data.
          </>
        }
      />
      <NumberField
        field="discount"
        label="Discount (%)"
        hint={
          <>
            <b className="tag warn">blocked</b> Try <kbd>50</kbd>: the guard drops the second
            keystroke.
          </>
        }
      />
    </Validator>
  </Guard>
)

/** Outside the stages, so it never sees a value that one of them holds. */
function Committed() {
  return (
    <section className="card" aria-labelledby="committed">
      <h2 id="committed">Committed data</h2>
      <pre className="data">{JSON.stringify(useFormData(), null, 2)}</pre>
    </section>
  )
}

export default function Pipeline() {
  const [form] = useState(() =>
    createForm({ initialData: { code: '', contact: 'sales@harbour.example', discount: 10 } }),
  )
  return (
    <Workbench form={form}>
      <Form form={form} className="example" noValidate>
        <div className="card">
          <div className="toolbar">
            <h2>New coupon</h2>
            <button type="reset" className="button">
              Reset
            </button>
          </div>
          {fields}
        </div>
        <Committed />
      </Form>
    </Workbench>
  )
}
