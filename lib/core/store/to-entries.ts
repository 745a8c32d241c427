import { matchRows } from '../data/diff.js'
import { isList, isPlain, REMOVE, same } from '../data/value.js'
import type { Entry } from './entry.js'
import { listed, rowsOf, shallowView, view, type Overlay } from './overlay.js'
import { addNewRow, type Slot } from './slot.js'

/**
 * Turns values into entries, and recognises the row operations among them. What a stage passes is
 * taken `asGiven`, with whatever it saw in the rows.
 */
export function toEntries(
  values: Iterable<readonly [Slot, unknown]>,
  overlay: Overlay,
  time: number,
  asGiven = false,
) {
  const entries: Entry[] = []
  let removals: Map<Slot, Set<Slot>> | undefined
  for (const [slot, value] of values) {
    const list = slot.parent
    if (value === REMOVE && list && isList(shallowView(list, overlay))) {
      removals ??= new Map()
      removals.set(list, (removals.get(list) ?? new Set<Slot>()).add(slot))
    } else {
      entries.push(toEntry(slot, value, overlay, time, asGiven))
    }
  }
  for (const [slot, removed] of removals ?? []) {
    const order = rowsOf(slot, overlay).filter((row) => !removed.has(row))
    entries.push({
      slot,
      value: order.map((row) => listed(row, overlay)),
      time,
      order,
      partial: true,
      onlyMoves: true,
    })
  }
  return entries
}

export function toEntry(
  slot: Slot,
  value: unknown,
  overlay: Overlay,
  time: number,
  asGiven = false,
): Entry {
  if (!isList(value)) return { slot, value, time }
  const reordering = overlay.entry(slot)?.order
  const rows = rowsOf(slot, overlay)
  const before = rows.map((row) => listed(row, overlay))
  const edited = [...overlay.branches(slot)]
  // A list of plain values is one value, unless text in one of its rows has to follow that row.
  if (!reordering && !edited.length && !before.some(isPlain) && !value.some(isPlain)) {
    return { slot, value, time }
  }

  // A row copied from the screen may contain held text, which must not be committed with it.
  let after = value
  for (const row of edited) {
    const shown = view(row, overlay)
    // A plain value that another row has too may just as well be that row.
    if (shown === listed(row, overlay) || before.includes(shown)) continue
    const index = after.findIndex((item) => same(item, shown))
    if (index >= 0) after = after.map((item, i) => (i === index ? listed(row, overlay) : item))
  }
  const matches = matchRows(before, after)
  if (asGiven) after = value
  if (!reordering && rows.length === after.length && matches.every((from, i) => from === i)) {
    return { slot, value: after, time, partial: after !== value }
  }
  const order = matches.map((from, i) => rows[from!] ?? addNewRow(slot, after[i]))
  const onlyMoves = matches.every((from, i) => from === undefined || same(before[from], after[i]))
  return { slot, value: after, time, order, partial: true, onlyMoves }
}
