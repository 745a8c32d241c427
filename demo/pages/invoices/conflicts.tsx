import { useField, useForm, useFormState } from 'react-formular'
import { labels } from './invoice.js'

const labelsByPattern = new Map(Object.entries(labels))

/** Lists what both the person and someone else have changed, also in rows that are out of sight. */
export function Conflicts() {
  const { conflicts } = useFormState()
  return (
    <div role="status" className="conflicts">
      {conflicts.map((path) => (
        <Conflict key={path} path={path} />
      ))}
    </div>
  )
}

function Conflict({ path }: { path: string }) {
  const { meta, value, update } = useField<unknown>(path)
  const { reset } = useForm()
  const theirs = meta.conflict?.theirs
  const line = path.match(/^lines\.(\d+)/)?.[1]
  const label = labelsByPattern.get(path.replace(/\d+/, '*'))
  const name = [line && `Line ${Number(line) + 1}`, label].filter(Boolean).join(', ')
  return (
    <div role="group" aria-label={`Conflict: ${name}`} className="notice toolbar">
      <span>
        {name}: someone else {theirs === undefined ? 'removed it' : `changed it to “${theirs}”`}.
      </span>
      <button type="button" className="button" onClick={() => update(value)}>
        Keep mine
      </button>
      <button type="button" className="button" onClick={() => reset(path)}>
        Take theirs
      </button>
    </div>
  )
}
