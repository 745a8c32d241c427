import type { FormState } from '../contract/form.js'
import { formatPath } from '../data/path.js'
import { same } from '../data/value.js'
import { isComputed } from '../pipeline/derive.js'
import type { Engine } from '../pipeline/engine.js'
import { differencesAt } from '../store/baseline.js'
import { keyOf, pathOf, segmentsOf, view, type Overlay } from '../store/overlay.js'
import { subscribe } from '../store/scheduler.js'
import { isWithin, lineage, type Slot } from '../store/slot.js'
import { canSubmit } from './can-submit.js'

/** How what a slot shows differs from its baseline, apart from computed values. */
export const editsAt = (engine: Engine, slot: Slot, overlay: Overlay) =>
  differencesAt(slot, overlay).filter(([at]) => !isComputed(engine, slot, at))

/** A reordered list stands for all that is in it, and a row that is not on show counts for nothing. */
const countsAlone = (slot: Slot, overlay: Overlay) =>
  lineage(slot).every(
    (at) => !at.parent || (!at.parent.reordered && keyOf(at, overlay) !== undefined),
  )

/** The slots that may be dirty. */
function editedSlots(engine: Engine, overlay: Overlay, scope = engine.root): Slot[] {
  const shown = engine.uncommitted.within(scope).map(({ slot }) => slot)
  return [...new Set([...engine.dirty.all, ...shown])].filter(
    (slot) => isWithin(slot, scope) && countsAlone(slot, overlay),
  )
}

// A save button asks these two for every key, so they stop at the first slot that decides.

function isDirty(engine: Engine) {
  const { dirty, uncommitted, root } = engine
  const differs = (slot: Slot) =>
    countsAlone(slot, uncommitted) && editsAt(engine, slot, uncommitted).length > 0
  for (const slot of dirty.all) if (differs(slot)) return true
  return uncommitted.within(root).some(({ slot }) => differs(slot))
}

function isValid({ notes }: Engine) {
  for (const { report } of notes.reported) if (report!.errors.length) return false
  return true
}

export function changedPaths(engine: Engine, overlay: Overlay): string[] {
  const changes = editedSlots(engine, overlay).flatMap((slot) =>
    editsAt(engine, slot, overlay).map(([segments]) => [...segmentsOf(slot, overlay), ...segments]),
  )
  const paths = new Set(changes.map(formatPath))
  for (const segments of changes) {
    const covered = segments.some((_, i) => paths.has(formatPath(segments.slice(0, i))))
    if (covered) paths.delete(formatPath(segments))
  }
  return [...paths]
}

export type Readers<State> = { readonly [Key in keyof State]: () => State[Key] }

/** A conflict lasts only while the field shows something else than the record has. */
export const isInConflict = ({ record, uncommitted }: Engine, slot: Slot) =>
  record.conflicts.has(slot) && !same(slot.initial, view(slot, uncommitted))

export const stateReaders = (engine: Engine): Readers<FormState> => ({
  dirty: () => isDirty(engine),
  valid: () => isValid(engine),
  canSubmit: () => canSubmit(engine),
  pending: () => engine.lifecycle.underWay.size > 0,
  submitting: () => !!engine.submission.running,
  submitted: () => engine.submission.ok === true,
  submitFailed: () => engine.submission.ok === false,
  submitCount: () => engine.submission.count,
  changed: () => changedPaths(engine, engine.uncommitted),
  conflicts: () =>
    [...engine.record.conflicts]
      .filter((slot) => isInConflict(engine, slot))
      .map((slot) => pathOf(slot, engine.uncommitted)),
  touched: () =>
    [...engine.fieldStates.touched]
      .filter((slot) => engine.bindings.editedAs(slot) !== 'rows')
      .map((slot) => pathOf(slot, engine.uncommitted)),
  fields: () => {
    const fields = [...engine.bindings.all].filter(({ isList, slot }) => !isList && !slot.gone)
    return [...new Set(fields.map(({ slot }) => pathOf(slot, engine.uncommitted)))]
  },
})

/**
 * Makes snapshots whose properties are worked out when first read, and are then fixed. A snapshot
 * is replaced only when one that was read has changed, so a reader pays for no other.
 */
export function snapshots<State extends object>(readers: Readers<State>): () => State {
  const keys = Object.keys(readers) as (keyof State)[]
  let seen = new Map<keyof State, unknown>()
  let snapshot: State | undefined
  return () => {
    if (snapshot && [...seen].every(([key, value]) => same(value, readers[key]()))) return snapshot
    const values = (seen = new Map())
    snapshot = {} as State
    for (const key of keys) {
      const get = () => (values.has(key) ? values : values.set(key, readers[key]())).get(key)
      Object.defineProperty(snapshot, key, { get, enumerable: true })
    }
    return snapshot
  }
}

export async function settled(engine: Engine, isBusy = () => engine.lifecycle.underWay.size > 0) {
  // Inside a batch, changes may be queued that are not under way yet.
  if (engine.scheduler.steps) await undefined
  while (isBusy()) {
    await new Promise<void>((resolve) => {
      const stop = subscribe(engine.root, () => {
        stop()
        resolve()
      })
    })
  }
}
