import { createContext, useContext } from 'react'
import { samePathIn, type Position } from '../core/host.js'
import type { ReactPosition } from './page/page.js'

/** It holds only stable references, so that no keystroke renders through context. */
export const PositionContext = /* @__PURE__ */ createContext<ReactPosition | undefined>(undefined)

/** The same position in the form as the server rendered it, for a part that hydrates after a change. */
export function asServed(position: ReactPosition): ReactPosition {
  const top = position.page.served?.()
  if (!top) return position
  return samePathIn(top, position)
}

/** How a message names a component: `<Input field="email">`. */
export const tagOf = (name: string, field?: unknown) =>
  name.endsWith(')') ? name : typeof field === 'string' ? `<${name} field="${field}">` : `<${name}>`

export function usePosition(name: string, field?: unknown): ReactPosition {
  const position = useContext(PositionContext)
  if (position) return position
  throw new Error(
    `${tagOf(name, field)} is outside a form. Wrap it in a component made by provideFormular().`,
  )
}

export function assertField(
  name: string,
  field: unknown,
  position: Position,
): asserts field is string {
  if (typeof field === 'string' && (field || position.scope.parent)) return
  throw new TypeError(
    `${tagOf(name)} needs a field, but got ${field === '' ? '""' : typeof field}. Give it a path such as field="address.city".`,
  )
}
