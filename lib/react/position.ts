import { createContext, useContext, useMemo } from 'react'
import { advice, positionOf, samePathIn, type Position } from '../core/host.js'
import type { ReactPosition } from './page/page.js'

/** It holds only stable references, so that no keystroke renders through context. */
export const PositionContext = /* @__PURE__ */ createContext<ReactPosition | undefined>(undefined)

/** The same position in the form as the server rendered it, for a part that hydrates after a change. */
export function asServed(position: ReactPosition): ReactPosition {
  const top = position.page?.served?.()
  if (!top) return position
  return samePathIn(top, position)
}

/** How a message names a component: `<Input field="email">`. */
export const tagOf = (name: string, field?: unknown) =>
  name.endsWith(')') ? name : typeof field === 'string' ? `<${name} field="${field}">` : `<${name}>`

export function usePosition(name: string, field?: unknown): ReactPosition {
  return useContext(PositionContext) ?? refuseOutside(name, field)
}

function refuseOutside(name: string, field?: unknown): never {
  throw new Error(`${tagOf(name, field)} is outside a form.${advice('outsideForm')}`)
}

/** The position of a handle if one is given, and else that of the component. */
export function usePositionOf(name: string, form: object | undefined): ReactPosition {
  const inside = useContext(PositionContext)
  // Only hooks that read use it, and they need no page.
  const outside = useMemo(() => form && (positionOf(form) as ReactPosition), [form])
  return outside ?? inside ?? refuseOutside(name)
}

export function assertField(
  name: string,
  field: unknown,
  position: Position,
): asserts field is string {
  if (typeof field === 'string' && (field || position.scope.parent)) return
  throw new TypeError(
    `${tagOf(name)} needs a field, but got ${field === '' ? '""' : typeof field}.${advice('noField')}`,
  )
}
