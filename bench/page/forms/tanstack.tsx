// Validators on the fields, so that a key runs one rule. The page subscribes to nothing.
import { useField, useForm } from '@tanstack/react-form'
import { memo, useImperativeHandle } from 'react'
import { each, rule } from '../task.js'

const validators = { onChange: ({ value }) => rule(value) }

const Field = memo(function Field({ name, form }) {
  const { state, handleChange, handleBlur } = useField({ form, name, validators })
  const [error] = state.meta.errors
  return (
    <div>
      <input
        name={name}
        value={state.value}
        onChange={(event) => handleChange(event.target.value)}
        onBlur={handleBlur}
      />
      {error && <p role="alert">{error}</p>}
    </div>
  )
})

export function define(all, Tag) {
  const options = { defaultValues: each(all, '') }

  return function Page({ names, reader }) {
    const form = useForm(options)
    useImperativeHandle(reader, () => (name) => form.getFieldValue(name))
    return (
      <Tag>
        {names.map((name) => (
          <Field key={name} name={name} form={form} />
        ))}
      </Tag>
    )
  }
}
