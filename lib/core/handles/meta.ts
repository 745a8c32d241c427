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
  /** The field has had the focus, or has it now. */
  readonly visited: boolean
  /** The field has the focus now. */
  readonly active: boolean
  /** The person has left the field at least once. */
  readonly touched: boolean
  /** The field's value differs from `initial`. */
  readonly dirty: boolean
  /** A change to the field is waiting for a stage, such as a debounce or an async rule. */
  readonly pending: boolean
  /** It may not change: it is computed, a guard protects it, or it is beneath `readOnly`. */
  readonly locked: boolean
  /** A rule such as `required()` demands a value now. */
  readonly required: boolean
  /** The message of the first error on show, if there is one. */
  readonly error: string | undefined
  /** The message of the first warning on show. A warning stops neither a commit nor a submit. */
  readonly warning: string | undefined
  /** Every error on show. */
  readonly issues: readonly Issue[]
  /** The value that was last loaded or saved, to which a reset goes back. */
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
