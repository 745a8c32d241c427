import { matchRows } from '../data/diff.js'
import { copyFor, has, isContainer, isList, REMOVE } from '../data/value.js'
import { childOf, createSlot, isNewRow, read, walk, writable, type Slot } from './slot.js'

/** The slots that a write affected: given a value, containing one that was, or only moved or removed. */
export type Altered = Map<Slot, 'set' | 'around' | 'moved'>

/**
 * Commits a value, at the cost of the slot's depth and not of its ancestors' size.
 * For a list, `order` names the slot of each row.
 */
export function write(slot: Slot, value: unknown, altered: Altered, order?: readonly Slot[]) {
  assign(slot, value, altered, order)
  for (let child = slot; child.parent && !isNewRow(child); child = child.parent) {
    const parent = writable(child.parent)
    if (!isContainer(parent.value)) parent.value = copyFor(undefined, child.segment)
    ;(parent.stale ??= new Set()).add(child)
    if (altered.get(parent) !== 'set') altered.set(parent, 'around')
  }
}

function assign(slot: Slot, value: unknown, altered: Altered, order?: readonly Slot[]) {
  if (!order && !slot.stale && Object.is(slot.value, value)) return
  if (!order && slot.children && isList(value) && isList(slot.value) && value.some(isContainer)) {
    order = matchRows(read(slot) as unknown[], value).map((old, i) =>
      old === undefined ? createSlot(slot, i, value[i]) : childOf(slot, old),
    )
  }
  if (order) reorder(slot, order, altered)
  writable(slot).value = value
  writable(slot).stale = undefined
  altered.set(slot, 'set')
  if (order) order.forEach((row, i) => assign(row, (value as unknown[])[i], altered))
  else {
    slot.children?.forEach((child) =>
      assign(child, has(value, child.segment) ? value[child.segment] : REMOVE, altered),
    )
  }
}

function reorder(list: Slot, order: readonly Slot[], altered: Altered) {
  const before = list.rows
  const children = (writable(list).children ??= new Map<string, Slot>())
  const displaced: Slot[] = []
  writable(list).rows = order
  order.forEach((row, index) => {
    if (before?.[index] === row) return
    const old = children.get(`${index}`)
    if (old) displaced.push(old)
    if (row.segment !== index) walk(row, (slot) => altered.set(slot, 'moved'))
    writable(row).segment = index
    children.set(`${index}`, row)
    writable(list).newRows?.delete(row)
  })
  for (const [key, row] of children.size > order.length ? children : []) {
    if (!has(order, key) && children.delete(key)) displaced.push(row)
  }
  for (const row of displaced) if (order[+row.segment] !== row) detach(row, altered)
}

function detach(row: Slot, altered: Altered) {
  walk(row, (slot) => {
    writable(slot).gone = true
    altered.set(slot, 'moved')
  })
}

/** Removes the new rows of a list that are not `kept`: their row operation came to nothing. */
export function dropNewRows(list: Slot, kept: ReadonlySet<Slot>): Altered {
  const altered: Altered = new Map()
  for (const row of list.newRows ?? []) {
    if (!kept.has(row) && writable(list).newRows!.delete(row)) detach(row, altered)
  }
  return altered
}

/** Notes that change `seq` has committed to a slot, so that an older change cannot overwrite it. */
export function stamp(slot: Slot, time: number, seq: number, whole: boolean) {
  writable(slot).written = { time, seq: Math.max(seq, slot.written?.seq ?? 0), whole }
}

/** Notes a commit at or beneath a slot, which the uncommitted entries around it must take in. */
export function stampWithin(slot: Slot | undefined, time: number) {
  for (; slot; slot = slot.parent) writable(slot).writtenWithin = time
}
