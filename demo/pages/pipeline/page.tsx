import { useState } from 'react'
import { createForm, provideFormular, useFormData } from 'react-formular'
import { Workbench } from '../../shell/workbench.js'
import { Coupon } from './coupon.js'

const Form = provideFormular()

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
          <Coupon />
        </div>
        <Committed />
      </Form>
    </Workbench>
  )
}
