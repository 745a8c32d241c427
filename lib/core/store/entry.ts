import { matchRows } from '../data/diff.js'
import { isIndex, MAX_DEPTH, refusePath } from '../data/path.js'
import {
  copyFor,
  isBlank,
  isContainer,
  isList,
  isPlain,
  own,
  put,
  REMOVE,
  same,
} from '../data/value.js'
import { committedRows, isDraft, lineage, read, Slot } from './slot.js'
import { listed, pathOf, rowsOf, shallowView, stated, view, type Lens } from './view.js'

/** A value that is proposed for a slot but not committed. */
export interface Entry {
  readonly slot: Slot
  value: unknown
  /** `value` includes all that was committed beneath the slot up to this time. */
  time: number
  /** For a row operation, the slot of each row in `value`. */
  readonly order?: readonly Slot[]
  /** Derived from the present value, so it sets only the parts in which it differs. */
  readonly partial?: boolean
  /** A row operation that alters no row that stays, be that row's value committed or not. */
  readonly onlyMoves?: boolean
  /** The edits inside it for which a stage passed it on. It sets those even where it does not differ. */
  readonly standsFor?: readonly Slot[]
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
    entry.value = rebase(slot, entry.value, time, entry.order)
    entry.time = slot.writtenWithin
  }
  return entry.value
}

function rebase(slot: Slot, value: unknown, time: number, order?: readonly Slot[]): unknown {
  let copy
  for (const child of order ?? slot.children?.values() ?? []) {
    if (child.writtenWithin <= time) continue
    const key = order ? indexIn(order, child)! : child.segment
    const replaced = child.written && child.written.time > time
    const next = replaced ? (read(child) ?? child.value) : rebase(child, own(value, key), time)
    put((copy ??= copyFor(value, key)), key, next)
  }
  return copy ?? value
}

/** An entry without what a claim or a change has added to it. */
export function bare(entry: Entry): Entry {
  const { slot, order, partial, onlyMoves, standsFor } = entry
  return { slot, value: valueOf(entry), time: entry.time, order, partial, onlyMoves, standsFor }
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

export function draftRow(list: Slot, value: unknown): Slot {
  const row = new Slot(list, -1, value)
  ;(list.drafts ??= new Set()).add(row)
  return row
}

/** Each row's committed index, or `null` for a new one. */
export function oldIndexes({ slot, order }: Entry): (number | null)[] {
  const committed = committedRows(slot)
  return order!.map((row) => indexIn(committed, row) ?? null)
}

/**
 * Turns values into entries, and recognises the row operations among them. What a stage passes is
 * taken `asGiven`, with whatever it saw in the rows.
 */
export function toEntries(
  values: Iterable<readonly [Slot, unknown]>,
  lens: Lens,
  time: number,
  asGiven = false,
) {
  const entries: Entry[] = []
  let removals: Map<Slot, Set<Slot>> | undefined
  for (const [slot, value] of values) {
    const list = slot.parent
    if (value === REMOVE && list && isList(shallowView(list, lens))) {
      removals ??= new Map()
      removals.set(list, (removals.get(list) ?? new Set<Slot>()).add(slot))
    } else {
      entries.push(toEntry(slot, value, lens, time, asGiven))
    }
  }
  for (const [slot, removed] of removals ?? []) {
    const order = rowsOf(slot, lens).filter((row) => !removed.has(row))
    entries.push({
      slot,
      value: order.map((row) => listed(row, lens)),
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
  lens: Lens,
  time: number,
  asGiven = false,
): Entry {
  if (!isList(value)) return { slot, value, time }
  const reordering = lens.entry(slot)?.order
  const rows = rowsOf(slot, lens)
  const before = rows.map((row) => listed(row, lens))
  const edited = [...lens.branches(slot)]
  // A list of plain values is one value, unless text in one of its rows has to follow that row.
  if (!reordering && !edited.length && !before.some(isPlain) && !value.some(isPlain)) {
    return { slot, value, time }
  }

  // A row copied from the screen may contain held text, which must not be committed with it.
  let after = value
  for (const row of edited) {
    const shown = view(row, lens)
    // A plain value that another row has too may just as well be that row.
    if (shown === listed(row, lens) || before.includes(shown)) continue
    const index = after.findIndex((item) => same(item, shown))
    if (index >= 0) after = after.map((item, i) => (i === index ? listed(row, lens) : item))
  }
  const matches = matchRows(before, after)
  if (asGiven) after = value
  if (!reordering && rows.length === after.length && matches.every((from, i) => from === i)) {
    return { slot, value: after, time, partial: after !== value }
  }
  const order = matches.map((from, i) => rows[from!] ?? draftRow(slot, after[i]))
  const onlyMoves = matches.every((from, i) => from === undefined || same(before[from], after[i]))
  return { slot, value: after, time, order, partial: true, onlyMoves }
}

const MAX_GAP = 10_000

/** Throws if a write would go too deep, give a list a key, or leave a huge gap in it. */
export function assertReachable(slot: Slot, lens: Lens) {
  const line = lineage(slot)
  const refuse = (reason: string) => refusePath(pathOf(slot, lens), reason)
  if (line.length > MAX_DEPTH + 1) refuse(`is over ${MAX_DEPTH} segments deep`)
  for (const child of line) {
    const { parent, segment } = child
    if (!parent || isDraft(child)) continue
    const container = shallowView(parent, lens)
    if (!isList(container) && (typeof segment !== 'number' || isPlain(container))) continue
    if (!isIndex(`${segment}`)) refuse(`gives a list the key "${segment}". Use an index`)
    const gap = (list: unknown) => +segment - (isList(list) ? list.length : 0)
    if (gap(container) > MAX_GAP && gap(stated(parent, lens)) > MAX_GAP) {
      refuse(`is over ${MAX_GAP} rows past the end of its list. Quote the digits if they are a key`)
    }
  }
}

/** Throws if a write would destroy a leaf, such as a class instance, by reaching into it. */
export function assertWritable(slot: Slot, lens: Lens) {
  assertReachable(slot, lens)
  for (let { parent } = slot; parent; parent = parent.parent) {
    const value = shallowView(parent, lens)
    if (isContainer(value) || isBlank(value)) continue
    refusePath(
      pathOf(slot, lens),
      `reaches into "${pathOf(parent, lens)}", which is no plain object or list. Set that as a whole`,
    )
  }
}
