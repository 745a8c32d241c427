import { diff, isStillUnset } from '../data/diff.js'
import { formatPath } from '../data/path.js'
import { isContainer, own, same } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { isInConflict } from '../record/conflicts.js'
import { isWithin, lineage, subscribe, type Slot } from '../store/slot.js'
import { keyOf, pathOf, segmentsOf, view, type Lens } from '../store/view.js'
import type { FormState } from './form.js'

/** How what a slot shows differs from its initial value. Emptying an unset field is no difference. */
export function edits(slot: Slot, lens: Lens) {
  const value = view(slot, lens)
  const differences =
    isContainer(value) || !same(slot.initial, value) ? diff(slot.initial, value) : []
  return differences.filter(([at, part]) => !isStillUnset(at.reduce(own, slot.initial), part))
}

/** A reordered list stands for all that is in it, and a row that is not on show counts for nothing. */
const countsAlone = (slot: Slot, lens: Lens) =>
  lineage(slot).every((at) => !at.parent || (!at.parent.reordered && keyOf(at, lens) !== undefined))

/** The slots that may be dirty. */
export function editedSlots(engine: Engine, lens: Lens, scope = engine.root): Slot[] {
  const claimed = engine.claims.within(scope).map(({ slot }) => slot)
  return [...new Set([...engine.edited, ...claimed])].filter(
    (slot) => isWithin(slot, scope) && countsAlone(slot, lens),
  )
}

// A save button asks these two for every key, so they stop at the first slot that decides.

function isDirty({ edited, claims, root }: Engine) {
  const differs = (slot: Slot) => countsAlone(slot, claims) && edits(slot, claims).length > 0
  for (const slot of edited) if (differs(slot)) return true
  return claims.within(root).some(({ slot }) => differs(slot))
}

function isValid({ reported }: Engine) {
  for (const { report } of reported) if (report!.errors.length) return false
  return true
}

export function changedPaths(engine: Engine, lens: Lens): string[] {
  const changes = editedSlots(engine, lens).flatMap((slot) =>
    edits(slot, lens).map(([segments]) => [...segmentsOf(slot, lens), ...segments]),
  )
  const paths = new Set(changes.map(formatPath))
  for (const segments of changes) {
    const covered = segments.some((_, i) => paths.has(formatPath(segments.slice(0, i))))
    if (covered) paths.delete(formatPath(segments))
  }
  return [...paths]
}

export function isPending(engine: Engine, slot: Slot): boolean {
  return (
    engine.claims.within(slot).some(({ change }) => change) ||
    [...(slot.notes?.values() ?? [])].some(({ probe }) => probe && !probe.outcome)
  )
}

export type Readers<State> = { readonly [Key in keyof State]: () => State[Key] }

export const stateReaders = (engine: Engine): Readers<FormState> => ({
  dirty: () => isDirty(engine),
  valid: () => isValid(engine),
  pending: () => engine.underWay.size > 0,
  submitting: () => !!engine.submission.running,
  submitted: () => engine.submission.ok === true,
  submitFailed: () => engine.submission.ok === false,
  submitCount: () => engine.submission.count,
  changed: () => changedPaths(engine, engine.claims),
  conflicts: () =>
    [...engine.record.conflicts]
      .filter((slot) => isInConflict(engine, slot))
      .map((slot) => pathOf(slot, engine.claims)),
  fields: () => {
    const fields = [...engine.bindings].filter(({ isList, slot }) => !isList && !slot.gone)
    return [...new Set(fields.map(({ slot }) => pathOf(slot, engine.claims)))]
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

export async function settled(engine: Engine, isBusy = () => engine.underWay.size > 0) {
  // Inside a turn, changes may be queued that are not under way yet.
  if (engine.queue) await undefined
  while (isBusy()) {
    await new Promise<void>((resolve) => {
      const stop = subscribe(engine.root, () => {
        stop()
        resolve()
      })
    })
  }
}
