// `validateOnChange` would run every field's rule on each key, so the field sets its own error.
import { FastField, FormikProvider, useFormik } from 'formik'
import { useImperativeHandle, useMemo } from 'react'
import { each, rule } from '../task.js'

function renderField({ field, meta, form }) {
  const onChange = (event) => {
    field.onChange(event)
    form.setFieldError(field.name, rule(event.target.value))
  }
  return (
    <div>
      <input {...field} onChange={onChange} />
      {meta.error && <p role="alert">{meta.error}</p>}
    </div>
  )
}

export function define(all, Tag) {
  const config = {
    initialValues: each(all, ''),
    validateOnChange: false,
    validateOnBlur: false,
    onSubmit() {},
  }

  return function Page({ names, reader }) {
    const formik = useFormik(config)
    useImperativeHandle(reader, () => (name) => formik.values[name])
    const fields = useMemo(
      () =>
        names.map((name) => (
          <FastField key={name} name={name} validate={rule}>
            {renderField}
          </FastField>
        )),
      [names],
    )
    return (
      <FormikProvider value={formik}>
        <Tag>{fields}</Tag>
      </FormikProvider>
    )
  }
}
