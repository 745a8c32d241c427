import type { Segment } from '../data/path.js'
import { matchByKeys } from '../data/rows.js'
import { isList } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { rowsOf, segmentsOf, shallowView, stated, type Overlay } from '../store/overlay.js'
import { isWithin, type Slot } from '../store/slot.js'

/** A row inside some value, and the row that it was when the form was loaded. */
export interface ShownRow {
  /** Its path within that value. */
  readonly at: readonly Segment[]
  readonly value: unknown
  /** The field that identifies it. */
  readonly key: string | null
  readonly loaded: unknown
  /** Its index in the loaded list, unless it is new. */
  readonly origin?: number
}

/** For each row of a list, its index in the loaded list, unless it is new. */
export const rowOrigins = (list: Slot, overlay: Overlay) =>
  matchByKeys(
    isList(list.initial) ? list.initial : [],
    rowsOf(list, overlay).map(({ initial }) => initial),
  )

/**
 * The rows at any depth of what a slot shows, without what is uncommitted beneath it. A list that
 * has no slots for its rows is left out: the form has not followed those.
 */
export function rowsIn(engine: Engine, top: Slot): ShownRow[] {
  const { uncommitted, rowKeyAt } = engine
  const overlay: Overlay = {
    entry: (slot) => (isWithin(top, slot) ? uncommitted.entry(slot) : undefined),
    branches: () => [],
  }
  const found: ShownRow[] = []
  function visit(slot: Slot, path: readonly Segment[]) {
    if (!slot.children && !overlay.entry(slot)?.order) return
    if (!isList(shallowView(slot, overlay))) {
      return slot.children?.forEach((child, key) => visit(child, [...path, key]))
    }
    const [rows, key] = [rowsOf(slot, overlay), rowKeyAt(segmentsOf(slot, overlay))]
    const origins = rowOrigins(slot, overlay)
    rows.forEach((row, i) => {
      const at = [...path, i]
      found.push({ at, value: stated(row, overlay), key, loaded: row.initial, origin: origins[i] })
      visit(row, at)
    })
  }
  visit(top, [])
  return found
}
