// The page is the one subscriber, so a keystroke that changes no error renders nothing.
import { memo, useImperativeHandle } from 'react'
import { useForm } from 'react-hook-form'
import { each, rule } from '../task.js'

const rules = { validate: rule }

const Field = memo(function Field({ name, register, error }) {
  return (
    <div>
      <input {...register(name, rules)} />
      {error && <p role="alert">{error}</p>}
    </div>
  )
})

export function define(all, Tag) {
  const defaultValues = each(all, '')

  return function Page({ names, reader }) {
    const { register, getValues, formState } = useForm({ defaultValues, mode: 'onChange' })
    const { errors } = formState
    useImperativeHandle(reader, () => getValues)
    return (
      <Tag>
        {names.map((name) => (
          <Field key={name} name={name} register={register} error={errors[name]?.message} />
        ))}
      </Tag>
    )
  }
}
