import { issuesAt } from '../../core/form/issues.js'
import { edits, isPending, snapshots } from '../../core/form/state.js'
import type { Issue } from '../../core/issue.js'
import type { Binding } from '../../core/pipeline/bindings.js'
import type { Engine } from '../../core/pipeline/engine.js'
import { lensBeneath, routeFrom } from '../../core/pipeline/mount.js'
import { isInConflict } from '../../core/record/conflicts.js'
import { isWithin } from '../../core/store/slot.js'
import { pathOf } from '../../core/store/view.js'

/** A field's state. A component renders only for the properties that it reads. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field of an untyped form
export interface FieldMeta<Value = any> {
  /** It has had the focus, has it now, has lost it. */
  readonly visited: boolean
  readonly active: boolean
  readonly touched: boolean
  readonly dirty: boolean
  readonly pending: boolean
  /** A stage above it, such as a guard, says that it may not change. */
  readonly locked: boolean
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

export function metaSnapshots(engine: Engine, { slot, entrance }: Binding) {
  const lens = lensBeneath(engine, entrance)
  const issues = () => issuesAt(engine, slot, 'errors', true)
  return snapshots<FieldMeta>({
    visited: () => !!slot.visit?.visited,
    active: () => !!slot.visit?.active,
    touched: () => !!slot.visit?.touched,
    dirty: () => edits(slot, lens).length > 0,
    pending: () => isPending(engine, slot),
    locked: () =>
      routeFrom(engine, entrance).some(
        ({ stage, scope }) => isWithin(slot, scope) && stage!.locks?.(pathOf(slot, lens, scope)),
      ),
    error: () => issues()[0]?.message,
    warning: () => issuesAt(engine, slot, 'warnings', true)[0]?.message,
    issues,
    initial: () => slot.initial,
    conflict: () => (isInConflict(engine, slot) ? { theirs: slot.initial } : undefined),
    flags: () => slot.visit?.flags ?? {},
  })
}
