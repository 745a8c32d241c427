import { createContext, useContext } from 'react'
import type { Place } from '../core/form/update.js'
import { COMMITTED, resolve, segmentsOf } from '../core/store/view.js'
import type { Page } from './page/page.js'

/** Only stable references, so that no keystroke renders through context. */
export interface ReactPlace extends Place {
  readonly page: Page
}

export const PlaceContext = /* @__PURE__ */ createContext<ReactPlace | undefined>(undefined)

/** The same place in the form as the server rendered it, for a part that hydrates after a change. */
export function asServed(place: ReactPlace): ReactPlace {
  const top = place.page.served?.()
  if (!top) return place
  return { ...top, scope: resolve(top.scope, segmentsOf(place.scope, COMMITTED), COMMITTED) }
}

/** How a message names a component: `<Input field="email">`. */
export const tagOf = (name: string, field?: unknown) =>
  name.endsWith(')') ? name : typeof field === 'string' ? `<${name} field="${field}">` : `<${name}>`

export function usePlace(name: string, field?: unknown): ReactPlace {
  const place = useContext(PlaceContext)
  if (place) return place
  throw new Error(
    `${tagOf(name, field)} is outside a form. Wrap it in a component made by provideFormular().`,
  )
}

export function assertField(name: string, field: unknown, place: Place): asserts field is string {
  if (typeof field === 'string' && (field || place.scope.parent)) return
  throw new TypeError(
    `${tagOf(name)} needs a field, but got ${field === '' ? '""' : typeof field}. Give it a path such as field="address.city".`,
  )
}
