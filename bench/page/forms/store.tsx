// The least that any library of this shape can do: a memoised HOC that finds a store in context,
// subscribes to one value, and hands on the same attributes. It has no pipeline and no form state.
import { createContext, forwardRef, memo, useContext, useImperativeHandle } from 'react'
import { useState, useSyncExternalStore } from 'react'
import { rule } from '../task.js'

function createCell() {
  let value = ''
  let listener
  return {
    read: () => value,
    subscribe(next) {
      listener = next
      return () => (listener = undefined)
    },
    update(next) {
      value = next
      listener?.()
    },
  }
}

const Store = createContext(new Map())
const ignore = () => {}

function Input({ value, update, error, ...props }) {
  return (
    <div>
      <input {...props} value={value} onChange={(event) => update(event.target.value)} />
      {error && <p role="alert">{error}</p>}
    </div>
  )
}

const Field = memo(
  forwardRef(function Field({ name }, _ref) {
    const cells = useContext(Store)
    if (!cells.has(name)) cells.set(name, createCell())
    const { read, subscribe, update } = cells.get(name)
    const value = useSyncExternalStore(subscribe, read)
    return (
      <Input
        name={name}
        data-field={`form-${name}`}
        onFocus={ignore}
        onBlur={ignore}
        onCompositionStart={ignore}
        onCompositionEnd={ignore}
        value={value}
        update={update}
        error={rule(value)}
      />
    )
  }),
)

export function define(_names, Tag) {
  return function Page({ names, reader }) {
    const [cells] = useState(() => new Map())
    useImperativeHandle(reader, () => (name) => cells.get(name).read())
    return (
      <Store value={cells}>
        <Tag>
          {names.map((name) => (
            <Field key={name} name={name} />
          ))}
        </Tag>
      </Store>
    )
  }
}
