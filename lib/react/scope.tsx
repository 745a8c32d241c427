import { memo, useMemo, type ReactNode } from 'react'
import { restate } from '../core/form/issues.js'
import type { Slot } from '../core/store/slot.js'
import { useCommit } from './lifetime.js'
import { assertField, PlaceContext, usePlace } from './place.js'
import { useSlot } from './use-slot.js'

export interface ScopeProps {
  field: string
  /** Goes before the label of each field beneath, in messages. */
  label?: string
  children?: ReactNode
}

function setLabel(slot: Slot, label: string | undefined) {
  slot.label = label ?? slot.label
}

const Scoped = /* @__PURE__ */ memo(function Scoped({ field, label, children }: ScopeProps) {
  const outer = usePlace('Scope', field)
  assertField('Scope', field, outer)
  const scope = useSlot(outer, field)
  const place = useMemo(() => ({ ...outer, scope }), [outer, scope])
  // While rendering, so that messages rendered on the server have it.
  setLabel(scope, label)
  useCommit(() => label && restate(outer.engine), [label])
  return <PlaceContext.Provider value={place}>{children}</PlaceContext.Provider>
})

/**
 * Makes every path beneath it relative, for inputs, errors and stages alike.
 *
 * @example
 * <Scope field="address"><Input field="city" /></Scope>
 */
export function Scope(props: ScopeProps) {
  // Rows are siblings, so like a field (see `wrap`) a scope reads no context in its outermost fiber.
  return <Scoped {...props} />
}
