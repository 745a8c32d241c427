// `control` goes by prop and the page reads no form state, so only the edited field renders.
import { memo, useImperativeHandle } from 'react'
import { useController, useForm } from 'react-hook-form'
import { each, rule } from '../task.js'

const rules = { validate: rule }

const Field = memo(function Field({ name, control }) {
  const { field, fieldState } = useController({ name, control, rules })
  return (
    <div>
      <input {...field} />
      {fieldState.error && <p role="alert">{fieldState.error.message}</p>}
    </div>
  )
})

export function define(all, Tag) {
  const defaultValues = each(all, '')

  return function Page({ names, reader }) {
    const { control, getValues } = useForm({ defaultValues, mode: 'onChange' })
    useImperativeHandle(reader, () => getValues)
    return (
      <Tag>
        {names.map((name) => (
          <Field key={name} name={name} control={control} />
        ))}
      </Tag>
    )
  }
}
