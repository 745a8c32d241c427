import { useImperativeHandle, useState } from 'react'
import { createForm, provideFormular, Validator } from 'react-formular'
import { ErrorMessage, TextInput } from 'react-formular/inputs'
import { each, rule } from '../task.js'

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
            <div key={name}>
              <TextInput field={name} />
              <ErrorMessage field={name} />
            </div>
          ))}
        </Validator>
      </Form>
    )
  }
}
