import { same } from '../data/value.js'
import { stir, type Engine } from '../pipeline/engine.js'
import { overrides, type Entry } from '../store/entry.js'
import { isWithin, type Slot } from '../store/slot.js'
import { view } from '../store/view.js'

/** A conflict lasts only while the field shows something else than the record has. */
export const isInConflict = ({ record, claims }: Engine, slot: Slot) =>
  record.conflicts.has(slot) && !slot.gone && !same(slot.initial, view(slot, claims))

export function dropConflicts(engine: Engine, isOver: (slot: Slot) => boolean) {
  for (const slot of engine.record.conflicts) {
    if (isOver(slot) && engine.record.conflicts.delete(slot)) stir(engine, slot)
  }
}

/** To edit a value once more is to choose it over the record's. */
export function keepMine(engine: Engine, entry: Entry) {
  if (!engine.record.conflicts.size) return
  dropConflicts(
    engine,
    (slot) => isWithin(entry.slot, slot) || (isWithin(slot, entry.slot) && overrides(entry, slot)),
  )
}
