import type { Difference } from '../data/diff.js'
import type { Segment } from '../data/path.js'
import { matchRecords } from '../data/rows.js'
import { isContainer, isList, own, same } from '../data/value.js'
import { childOf, committedRows, read, type Slot } from '../store/slot.js'

/** The form's row for each row of an outside list, where the form still has it. */
function rowsFor(list: Slot, outside: readonly unknown[]): (Slot | undefined)[] {
  const rows = committedRows(list)
  if (!list.reordered) return rows
  const known = new Set(outside)
  const standIns = rows.map((row) => (known.has(row.initial) ? row.initial : read(row)))
  const found: Slot[] = []
  matchRecords(outside, standIns).forEach(
    (index, i) => index !== undefined && (found[index] = rows[i]!),
  )
  return found
}

/**
 * Fits a difference between two versions of outside data to the form, in which the person may have
 * moved, removed or edited rows. Gives nothing for news of a row that is gone, and for a list that
 * keeps the person's edits, the merged rows as well.
 */
export function fitToRows(root: Slot, before: unknown, [path, value]: Difference) {
  const at: Segment[] = []
  let slot: Slot | undefined = root
  for (const segment of path) {
    const moved: boolean = !!slot.reordered && isList(before)
    slot = moved ? rowsFor(slot, before as unknown[])[+segment] : childOf(slot, segment)
    if (!slot) return
    at.push(moved ? slot.segment : segment)
    before = own(before, segment)
  }
  if (!isList(before) || !isList(value)) return { at, value }
  const old = before
  const rows = rowsFor(slot, old)
  const merged = matchRecords(old, value).map((index, i) => {
    const row = rows[index!]
    return row && isContainer(value[i]) && same(old[index!], value[i]) ? read(row) : value[i]
  })
  return { at, value, merged: same(merged, value) ? undefined : merged }
}
