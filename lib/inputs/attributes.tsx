import type { ReactNode } from 'react'
import type { FieldAttributes, FieldOptions } from '../index.js'

export interface SharedProps extends FieldOptions {
  field: string
  label?: ReactNode
  readOnly?: boolean
  id?: string
  name?: string
}

/** The props that configure the field, and so do not reach the element as they are. */
const OPTIONS = [
  'field',
  'label',
  'readOnly',
  'ref',
  'value',
  'parse',
  'format',
  'defaultValue',
  'validate',
  'onCommit',
  'removeOnUnmount',
  'showErrors',
  'secret',
] as const

const options = /* @__PURE__ */ new Set<string>(OPTIONS)

type Handler = (event: unknown) => void

/** Lays one of the caller's props over the form's own attribute of that name. */
function merge(key: string, ours: unknown, theirs: unknown) {
  if (key === 'aria-describedby')
    return ours && theirs ? `${ours} ${theirs}` : ours || theirs || undefined
  if (typeof ours !== 'function') return theirs ?? ours
  if (!theirs) return ours
  return (event: unknown) => {
    ours(event)
    ;(theirs as Handler)(event)
  }
}

/** Adds an `id` and the caller's attributes to the form's, in place. Where both have a handler, both run. */
export function withProps<Own extends FieldAttributes, Props extends SharedProps>(
  own: Own,
  props: Props,
) {
  const attributes = own as Record<string, unknown>
  attributes.id = own['data-field']
  for (const key in props) {
    if (!options.has(key)) attributes[key] = merge(key, attributes[key], props[key])
  }
  return attributes as Own & Omit<Props, (typeof OPTIONS)[number] | keyof Own> & { id: string }
}

export const labelFor = (id: string, label: ReactNode) =>
  label == null ? null : <label htmlFor={id}>{label}</label>

export function assertField(component: string, { field }: SharedProps) {
  if (typeof field === 'string') return
  throw new TypeError(`<${component}> needs a field, such as field="email".`)
}
