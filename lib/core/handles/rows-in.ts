import type { Segment } from '../data/path.js'
import { matchByKeys } from '../data/rows.js'
import { isContainer, isList, keysOf, own } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { rowsOf, segmentsOf, stated, type Overlay } from '../store/overlay.js'
import { childOf, isWithin, type Slot } from '../store/slot.js'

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
 * The loaded row behind each slot and each value that `rowsIn` has seen. An undo puts a removed row's
 * value back into a new slot, which by itself would pass for a new row.
 */
const loadedAs = /* @__PURE__ */ new WeakMap<object, unknown>()

/** A slot's baseline, also in a row that an undo has put back. */
export function loadedAt(slot: Slot): unknown {
  const { initial, parent, segment } = slot
  if (initial !== undefined || !parent) return initial
  return isList(parent.value) ? loadedAs.get(slot) : own(loadedAt(parent), segment)
}

/** The list of a row as that was loaded, and the row's index there, or -1 for a new row. */
export function loadedPlaceOf(row: Slot) {
  const [list, loaded, index] = [loadedAt(row.parent!), loadedAt(row), +row.segment]
  const loadedList = isList(list) ? list : []
  const isInPlace = index in loadedList && loadedList[index] === loaded
  return { loadedList, origin: isInPlace ? index : loadedList.indexOf(loaded) }
}

/** The rows at any depth of what a slot shows, without what is uncommitted beneath it. */
export function rowsIn(engine: Engine, top: Slot): ShownRow[] {
  const { uncommitted, rowKeyAt } = engine
  const overlay: Overlay = {
    entry: (slot) => (isWithin(top, slot) ? uncommitted.entry(slot) : undefined),
    branches: () => [],
  }
  const found: ShownRow[] = []

  function visit(slot: Slot, loaded: unknown, path: readonly Segment[], around: unknown[]) {
    // Slots that are made only now would take their baselines by position, wherever their rows were.
    const isUnfollowed = !slot.children && !overlay.entry(slot)?.order && slot.initial !== undefined
    if (isUnfollowed || around.includes(loaded)) return
    const [value, inner] = [stated(slot, overlay), [...around, loaded]]
    if (isList(value)) return visitRows(slot, isList(loaded) ? loaded : [], path, inner)
    for (const key of keysOf(value)) {
      const part = own(loaded, key)
      if (isContainer(part)) visit(childOf(slot, key), part, [...path, key], inner)
    }
  }

  function visitRows(list: Slot, loaded: unknown[], path: readonly Segment[], around: unknown[]) {
    const [rows, key] = [rowsOf(list, overlay), rowKeyAt(segmentsOf(list, overlay))]
    const values = rows.map((row) => stated(row, overlay))
    const origins = rowOrigins(list, overlay)
    const remembered = rows.map(
      (row, i) => loadedAs.get(row) ?? loadedAs.get(values[i] as object) ?? values[i],
    )
    matchByKeys(loaded, remembered, origins).forEach((origin, i) => {
      const [at, value, before] = [[...path, i], values[i], loaded[origin!]]
      found.push({ at, value, key, loaded: before, origin })
      if (!isContainer(value) || !isContainer(before)) return
      loadedAs.set(rows[i]!, before).set(value, before)
      visit(rows[i]!, before, at, around)
    })
  }

  visit(top, loadedAt(top), [], [])
  return found
}
