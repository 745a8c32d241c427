import { useImperativeHandle, useState } from 'react'
import { createForm, provideFormular, Validator, withError, withFormField } from 'react-formular'
import { each, rule } from '../task.js'

export const Field = withError(
  withFormField(function Field({ value, update, error, ...props }) {
    return (
      <div>
        <input {...props} value={value} onChange={(event) => update(event.target.value)} />
        {error && <p role="alert">{error}</p>}
      </div>
    )
  }),
)

export function define(all, tag) {
  const Form = provideFormular(tag)
  const initialData = each(all, '')
  const rules = each(all, rule)

  return function Page({ names, reader }) {
    const [form] = useState(() => createForm({ initialData }))
    useImperativeHandle(reader, () => (name) => form.data[name])
    return (
      <Form form={form}>
        <Validator rules={rules}>
          {names.map((name) => (
            <Field key={name} field={name} />
          ))}
        </Validator>
      </Form>
    )
  }
}
