// The narrowest subscriptions, and an empty `validateFields`, so that a key runs one rule.
import { createForm } from 'final-form'
import { useImperativeHandle, useState } from 'react'
import { Form, useField } from 'react-final-form'
import { each, rule } from '../task.js'

const config = { validate: rule, validateFields: [], subscription: { value: true, error: true } }
const nothing = {}

function Field({ name }) {
  const { input, meta } = useField(name, config)
  return (
    <div>
      <input {...input} />
      {meta.error && <p role="alert">{meta.error}</p>}
    </div>
  )
}

export function define(all, Tag) {
  const options = { initialValues: each(all, ''), onSubmit() {} }

  return function Page({ names, reader }) {
    const [form] = useState(() => createForm(options))
    useImperativeHandle(reader, () => (name) => form.getState().values[name])
    const fields = (
      <Tag>
        {names.map((name) => (
          <Field key={name} name={name} />
        ))}
      </Tag>
    )
    return <Form {...options} form={form} subscription={nothing} render={() => fields} />
  }
}
