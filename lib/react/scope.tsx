import { memo, useMemo, type ReactNode } from 'react'
import { refreshMessages, setLabel } from '../core/host.js'
import { useCommit } from './lifetime.js'
import { assertField, PositionContext, usePosition } from './position.js'
import { useSlot } from './use-slot.js'

export interface ScopeProps {
  field: string
  /** Goes before the label of each field beneath, in messages. */
  label?: string
  children?: ReactNode
}

const Scoped = /* @__PURE__ */ memo(function Scoped({ field, label, children }: ScopeProps) {
  const outer = usePosition('Scope', field)
  assertField('Scope', field, outer)
  const scope = useSlot(outer, field)
  const position = useMemo(() => ({ ...outer, scope }), [outer, scope])
  // While rendering, so that messages rendered on the server have it.
  setLabel(position, label)
  useCommit(() => label && refreshMessages(position), [label])
  return <PositionContext.Provider value={position}>{children}</PositionContext.Provider>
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
