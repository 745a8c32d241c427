// Formisch validates by one Valibot schema for the whole form, and in no other way.
import { getInput, useField, useForm } from '@formisch/react'
import { useImperativeHandle } from 'react'
import { check, object, pipe, string } from 'valibot'
import { each, MESSAGE, rule } from '../task.js'

const text = pipe(
  string(),
  check((value) => !rule(value), MESSAGE),
)

function Field({ name, form }) {
  const { props, input, errors } = useField(form, { path: [name] })
  return (
    <div>
      <input {...props} name={name} value={input} />
      {errors && <p role="alert">{errors[0]}</p>}
    </div>
  )
}

export function define(all, Tag) {
  const schema = object(each(all, text))
  const initialInput = each(all, '')

  return function Page({ names, reader }) {
    const form = useForm({ schema, initialInput, validate: 'input' })
    useImperativeHandle(reader, () => (name) => getInput(form, { path: [name] }))
    return (
      <Tag>
        {names.map((name) => (
          <Field key={name} name={name} form={form} />
        ))}
      </Tag>
    )
  }
}
