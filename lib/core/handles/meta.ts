import { issuesAt } from '../form/issues.js'
import { isLocked } from '../form/locks.js'
import type { Position } from '../form/position.js'
import { editsAt, isInConflict, snapshots } from '../form/state.js'
import type { Issue } from '../issue.js'
import type { Engine } from '../pipeline/engine.js'
import { overlayBeneath } from '../pipeline/uncommitted.js'
import type { Binding } from '../state/bindings.js'

/** A field's state. A component renders only for the properties that it reads. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field of an untyped form
export interface FieldMeta<Value = any> {
  /** It has had the focus, has it now, has lost it. */
  readonly visited: boolean
  readonly active: boolean
  readonly touched: boolean
  readonly dirty: boolean
  readonly pending: boolean
  /** It may not change: it is computed, a guard protects it, or it is beneath `readOnly`. */
  readonly locked: boolean
  /** A rule such as `required()` demands a value now. */
  readonly required: boolean
  /** The first error and warning on show. */
  readonly error: string | undefined
  readonly warning: string | undefined
  /** Every error on show. */
  readonly issues: readonly Issue[]
  readonly initial: Value | undefined
  /** Set while the person's value stands against another that a newer `record` has. */
  readonly conflict: { readonly theirs: Value | undefined } | undefined
  /** The caller's own, from `setFlags`. */
  readonly flags: Readonly<Record<string, unknown>>
}

export function metaSnapshots(
  engine: Engine,
  { slot, textNode }: Binding,
  { readOnly }: Position,
  isRequired: () => boolean,
) {
  const overlay = overlayBeneath(engine.uncommitted, textNode)
  const state = () => engine.fieldStates.get(slot)
  const issues = () => issuesAt(engine, slot, 'errors', true)
  return snapshots<FieldMeta>({
    visited: () => !!state().visited,
    active: () => !!state().active,
    touched: () => !!state().touched,
    dirty: () => editsAt(engine, slot, overlay).length > 0,
    pending: () => engine.lifecycle.isPending(slot),
    locked: () => !!readOnly?.applies || isLocked(engine, textNode, slot),
    required: isRequired,
    error: () => issues()[0]?.message,
    warning: () => issuesAt(engine, slot, 'warnings', true)[0]?.message,
    issues,
    initial: () => slot.initial,
    conflict: () => (isInConflict(engine, slot) ? { theirs: slot.initial } : undefined),
    flags: () => state().flags ?? {},
  })
}
