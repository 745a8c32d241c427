import { useImperativeHandle } from 'react'
import { provideFormular, Scope, useFieldArray, Validator } from 'react-formular'
import { withError, withFormField } from 'react-formular'
import { each, rule } from '../task.js'

const Form = provideFormular('div')

function ScopedRows({ controls, cells }) {
  const list = useFieldArray('rows')
  useImperativeHandle(controls, () => list)
  return list.rows.map((row) => (
    <Scope key={row.key} field={row.field}>
      {cells}
    </Scope>
  ))
}

export function define(columns, onRender, Rows = ScopedRows) {
  const rules = each(
    columns.map((column) => `rows.*.${column}`),
    rule,
  )

  const Cell = withError(
    withFormField(function Cell({ value, update, error, ...props }) {
      onRender(props.name)
      return (
        <div>
          <input {...props} value={value} onChange={(event) => update(event.target.value)} />
          {error && <p role="alert">{error}</p>}
        </div>
      )
    }),
  )
  // One element for every row, as `FieldArray` repeats its plain children.
  const cells = (
    <section>
      {columns.map((column) => (
        <Cell key={column} field={column} />
      ))}
    </section>
  )

  return function Table({ rows, controls }) {
    return (
      <Form initialData={{ rows }}>
        <Validator rules={rules}>
          <Rows controls={controls} cells={cells} />
        </Validator>
      </Form>
    )
  }
}
