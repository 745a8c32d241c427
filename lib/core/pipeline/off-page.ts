import { lineage, type Slot } from '../store/slot.js'
import type { Engine } from './engine.js'
import type { Mount } from './mount.js'

/** Whether a field or a list is mounted at or beneath a slot. */
export function hasBindings(slot: Slot): boolean {
  if (slot.bindings?.length) return true
  for (const child of slot.children?.values() ?? []) if (hasBindings(child)) return true
  for (const child of slot.drafts ?? []) if (hasBindings(child)) return true
  return false
}

/** The row around a slot that has no field on the page, though its list is mounted: a virtual row. */
export const offPageRow = (slot: Slot) =>
  lineage(slot).find(
    (row) => row.parent?.bindings?.some(({ isList }) => isList) && !hasBindings(row),
  )

/** Whether a slot's errors and held text still count, although its field is not mounted. */
export function standsOffPage(engine: Engine, slot: Slot): boolean {
  if (slot.gone || hasBindings(slot)) return false
  const isEdited = (at: Slot) => at.bindings?.some(({ isList }) => !isList)
  if (lineage(slot).some(isEdited)) return false
  return !!engine.options.keepErrors || !!offPageRow(slot)
}

/** Whether a stage answers for a slot: it is mounted, or the slot's errors outlast it. */
export const serves = (engine: Engine, mount: Mount, slot: Slot) =>
  !mount.dead || (engine.unmounted.has(mount) && standsOffPage(engine, slot))
