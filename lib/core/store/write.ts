import { matchRows } from '../data/diff.js'
import { copyFor, has, isContainer, isList, own, REMOVE } from '../data/value.js'
import { childOf, isDraft, read, Slot, walk } from './slot.js'

/** The slots that a write affected: given a value, containing one that was, or only moved or removed. */
export type Altered = Map<Slot, 'set' | 'around' | 'moved'>

/**
 * Commits a value, at the cost of the slot's depth and not of its ancestors' size.
 * For a list, `order` names the slot of each row.
 */
export function write(slot: Slot, value: unknown, altered: Altered, order?: readonly Slot[]) {
  assign(slot, value, altered, order)
  for (let child = slot; child.parent && !isDraft(child); child = child.parent) {
    const { parent } = child
    if (!isContainer(parent.value)) parent.value = copyFor(undefined, child.segment)
    ;(parent.stale ??= new Set()).add(child)
    if (altered.get(parent) !== 'set') altered.set(parent, 'around')
  }
}

function assign(slot: Slot, value: unknown, altered: Altered, order?: readonly Slot[]) {
  if (!order && !slot.stale && Object.is(slot.value, value)) return
  if (!order && slot.children && isList(value) && isList(slot.value) && value.some(isContainer)) {
    order = matchRows(read(slot) as unknown[], value).map((old, i) =>
      old === undefined ? new Slot(slot, i, value[i]) : childOf(slot, old),
    )
  }
  if (order) reorder(slot, order, altered)
  slot.value = value
  slot.stale = undefined
  altered.set(slot, 'set')
  slot.children?.forEach((child, key) =>
    assign(child, has(value, key) ? value[key] : REMOVE, altered),
  )
}

function reorder(list: Slot, order: readonly Slot[], altered: Altered) {
  const left = new Set(list.children?.values())
  list.children = new Map()
  order.forEach((row, index) => {
    if (row.segment !== index) walk(row, (slot) => altered.set(slot, 'moved'))
    row.segment = index
    list.children!.set(`${index}`, row)
    list.drafts?.delete(row)
    left.delete(row)
  })
  for (const row of left) detach(row, altered)
}

export function detach(row: Slot, altered: Altered) {
  walk(row, (slot) => {
    slot.gone = true
    altered.set(slot, 'moved')
  })
}

/** Sets the value that a slot, and each slot beneath it, is compared with and reset to. */
export function setInitial(slot: Slot, initial: unknown, everywhere: boolean) {
  if (!everywhere && Object.is(slot.initial, initial)) return
  // A row that has moved keeps its place in the initial list.
  const moved = !everywhere && slot.reordered && isList(slot.initial)
  const places = moved && new Map((slot.initial as unknown[]).map((row, i) => [row, i]))
  slot.initial = initial
  slot.children?.forEach((child, key) =>
    setInitial(child, own(initial, places ? (places.get(child.initial) ?? -1) : key), everywhere),
  )
}
