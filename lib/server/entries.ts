import { draftRow, toEntry, type Entry } from '../core/store/entry.js'
import { childOf, committedRows, read, type Slot } from '../core/store/slot.js'
import { COMMITTED } from '../core/store/view.js'
import type { Reading } from './reading.js'

const emptyLike = (row: Reading | undefined) =>
  row?.kind === 'fields' ? {} : row?.kind === 'rows' ? [] : undefined

/**
 * The change that a reading makes, as inputs would send it. A new row comes empty and is then
 * filled in, so that the stages see each of its cells as an edit.
 */
export function entriesOf(root: Slot, reading: Reading | undefined, time: number): Entry[] {
  const entries: Entry[] = []
  const add = (slot: Slot, part: Reading | undefined) => {
    if (part?.kind === 'leaf') {
      if (part.value !== undefined) entries.push(toEntry(slot, part.value, COMMITTED, time))
    } else if (part?.kind === 'fields') {
      for (const [segment, field] of part.fields) add(childOf(slot, segment), field)
    } else if (part) {
      const old = committedRows(slot)
      const order = part.order?.map(
        (index, i) => old[index ?? -1] ?? draftRow(slot, emptyLike(part.rows[i])),
      )
      if (order) entries.push({ slot, value: order.map(read), order, time, partial: true })
      part.rows.forEach((row, i) => add((order ?? old)[i]!, row))
    }
  }
  add(root, reading)
  return entries
}
