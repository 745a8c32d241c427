// The least that React can do for a controlled input: local state, and no form.
import { useImperativeHandle, useState } from 'react'
import { rule } from '../task.js'

function Field({ name }) {
  const [value, setValue] = useState('')
  const error = rule(value)
  return (
    <div>
      <input name={name} value={value} onChange={(event) => setValue(event.target.value)} />
      {error && <p role="alert">{error}</p>}
    </div>
  )
}

// React copies a controlled input's state to its `value` attribute.
const read = (name) => document.querySelector(`[name=${name}]`)!.getAttribute('value')

export function define(_names, Tag) {
  return function Page({ names, reader }) {
    useImperativeHandle(reader, () => read)
    return (
      <Tag>
        {names.map((name) => (
          <Field key={name} name={name} />
        ))}
      </Tag>
    )
  }
}
