import { memo, useImperativeHandle, useState } from 'react'
import { rule } from '../task.js'

export function define(columns, onRender) {
  function Cell({ name, initial }) {
    const [value, setValue] = useState(initial)
    const error = rule(value)
    onRender(name)
    return (
      <div>
        <input name={name} value={value} onChange={(event) => setValue(event.target.value)} />
        {error && <p role="alert">{error}</p>}
      </div>
    )
  }

  const Row = memo(function Row({ index, values }) {
    return (
      <section>
        {columns.map((column) => (
          <Cell key={column} name={`rows.${index}.${column}`} initial={values[column]} />
        ))}
      </section>
    )
  })

  return function Table({ rows: initial, controls }) {
    const [rows, setRows] = useState(() => initial.map((values, key) => ({ key, values })))
    useImperativeHandle(controls, () => ({
      swap: (a, b) => setRows(rows.with(a, rows[b]).with(b, rows[a])),
      push: (values) => setRows([...rows, { key: rows.length, values }]),
    }))
    return (
      <div>
        {rows.map(({ key, values }, index) => (
          <Row key={key} index={index} values={values} />
        ))}
      </div>
    )
  }
}
