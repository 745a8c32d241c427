import { memo, useMemo, useRef, type ReactNode } from 'react'
import { setLabel, setReadOnly, within } from '../core/host.js'
import { useCommit } from './lifetime.js'
import { assertField, PositionContext, usePosition } from './position.js'
import { useSlot } from './use-slot.js'

/** The props of `Scope`. */
export interface ScopeProps {
  /** The path from which the paths inside it start. With `address`, `city` means `address.city`. */
  field: string
  /** Goes before the label of each field beneath, in messages. */
  label?: string
  /** Locks the fields and lists beneath it. Code can still update them. */
  readOnly?: boolean
  /** The inputs, messages and stages whose paths start at `field`. */
  children?: ReactNode
}

/** Rows are siblings, so like a field (see `wrap`) a scope reads no context in its outermost fiber. */
const Scoped = /* @__PURE__ */ memo(function Scoped({
  field,
  label,
  readOnly,
  children,
}: ScopeProps) {
  const outer = usePosition('Scope', field)
  assertField('Scope', field, outer)
  const scope = useSlot(outer, field)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- newer props are set below
  const position = useMemo(() => within(outer, scope, label, readOnly), [outer, scope])
  const hadLabel = useRef(false)
  useCommit(() => {
    setReadOnly(position, readOnly)
    if (label || hadLabel.current) setLabel(position, label)
    hadLabel.current = !!label
  }, [position, label, readOnly])
  return <PositionContext.Provider value={position}>{children}</PositionContext.Provider>
})

/**
 * Makes every path beneath it relative, for inputs, errors and stages alike.
 *
 * @example
 * <Scope field="address"><Input field="city" /></Scope>
 */
export function Scope(props: ScopeProps) {
  return <Scoped {...props} />
}
