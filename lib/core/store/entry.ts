import { copyFor, own, put, same } from '../data/value.js'
import { committedRows, lineage, read, readOrRemove, type Slot } from './slot.js'

/** A value that is proposed for a slot but not committed. */
export interface Entry {
  readonly slot: Slot
  /** Read it through `valueOf`. */
  readonly value: unknown
  /** `value` includes all that was committed beneath the slot up to this time. */
  readonly time: number
  /** For a row operation, the slot of each row in `value`. */
  readonly order?: readonly Slot[]
  /** Derived from the present value, so it sets only the parts in which it differs. */
  readonly partial?: boolean
  /** A row operation that alters no row that stays, be that row's value committed or not. */
  readonly onlyMoves?: boolean
  /** The edits inside it for which a stage passed it on. It sets those even where it does not differ. */
  readonly standsFor?: readonly Slot[]
  /** The removals that follow from it, and that wait while it is held. */
  readonly removals?: readonly Entry[]
}

const indexes = new WeakMap<readonly Slot[], Map<Slot, number>>()

export function indexIn(order: readonly Slot[], row: Slot): number | undefined {
  if (!indexes.has(order)) indexes.set(order, new Map(order.map((slot, i) => [slot, i])))
  return indexes.get(order)!.get(row)
}

/** The entry's value, with whatever has been committed beneath it while it waited. */
export function valueOf(entry: Entry): unknown {
  const { slot, time } = entry
  if (slot.writtenWithin > time) {
    pin(entry, rebase(slot, entry.value, time, entry.order), slot.writtenWithin)
  }
  return entry.value
}

/** Gives an entry the value that it is to have as of `time`, whatever was committed before. */
export function pin(entry: Entry, value: unknown, time: number) {
  Object.assign(entry, { value, time })
}

function rebase(slot: Slot, value: unknown, time: number, order?: readonly Slot[]): unknown {
  let copy
  for (const child of order ?? slot.children?.values() ?? []) {
    if (child.writtenWithin <= time) continue
    const key = order ? indexIn(order, child)! : child.segment
    const replaced = child.written && child.written.time > time
    const next = replaced ? readOrRemove(child) : rebase(child, own(value, key), time)
    put((copy ??= copyFor(value, key)), key, next)
  }
  return copy ?? value
}

/** An entry without what the pipeline has added to it. */
export function bare(entry: Entry): Entry {
  const { slot, order, partial, onlyMoves, standsFor, removals } = entry
  return {
    slot,
    value: valueOf(entry),
    time: entry.time,
    order,
    partial,
    onlyMoves,
    standsFor,
    removals,
  }
}

/** Whether an entry takes the place of what was proposed for `slot`, which is at or beneath it. */
export function overrides(entry: Entry, slot: Slot): boolean {
  if (slot === entry.slot || !entry.partial) return true
  const line = lineage(slot)
  if (entry.standsFor?.some((edit) => line.includes(edit))) return true
  const [row, ...rest] = line.slice(0, line.indexOf(entry.slot)).reverse()
  const key = entry.order ? indexIn(entry.order, row!) : row!.segment
  if (key === undefined) return true
  if (entry.onlyMoves) return false
  const value = rest.reduce((at, { segment }) => own(at, segment), own(valueOf(entry), key))
  return !same(value, read(slot))
}

/** Each row's committed index, or `null` for a new one. */
export function oldIndexes({ slot, order }: Entry): (number | null)[] {
  const committed = committedRows(slot)
  return order!.map((row) => (committed[+row.segment] === row ? +row.segment : null))
}
