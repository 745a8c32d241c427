import { extendPath, parsePath, type Segment } from '../data/path.js'
import { copyFor, own, put } from '../data/value.js'
import { indexIn, valueOf, type Entry } from './entry.js'
import { childOf, isNewRow, present, read, rowsFor, segmentOf, type Slot } from './slot.js'

/** The uncommitted entries that one component or stage sees over the committed data. */
export interface Overlay {
  /** Set if it has no entry at all, as is usual, so that a reader need not look for any. */
  readonly isEmpty?: boolean
  entry(slot: Slot): Entry | undefined
  /** The children that have an entry at or beneath them, seen or not. */
  branches(slot: Slot): Iterable<Slot>
}

export const COMMITTED: Overlay = { isEmpty: true, entry: () => undefined, branches: () => [] }

/** A slot's key in its parent, or nothing for a row that the overlay lacks. */
export function keyOf(slot: Slot, overlay: Overlay): Segment | undefined {
  const order = overlay.entry(slot.parent!)?.order
  return order ? indexIn(order, slot) : isNewRow(slot) ? undefined : segmentOf(slot)
}

const NONE = {}

function proposed(slot: Slot, overlay: Overlay): unknown {
  if (overlay.isEmpty) return NONE
  const entry = overlay.entry(slot)
  return entry ? present(valueOf(entry)) : proposedAbove(slot, overlay)
}

function proposedAbove(slot: Slot, overlay: Overlay): unknown {
  const container = slot.parent ? proposed(slot.parent, overlay) : NONE
  const key = container === NONE ? undefined : keyOf(slot, overlay)
  return key === undefined ? NONE : own(container, key)
}

/** The value as set at or above the slot, without the entries beneath it. */
export function stated(slot: Slot, overlay: Overlay): unknown {
  const value = proposed(slot, overlay)
  return value === NONE ? read(slot) : value
}

/** A row as its list has it. What is pending or held for the row itself must not ride on a row operation. */
export function listed(row: Slot, overlay: Overlay): unknown {
  const value = proposedAbove(row, overlay)
  return value === NONE ? read(row) : value
}

/** Like `stated`, but builds no snapshot: good for asking what kind of value this is. */
export function shallowView(slot: Slot, overlay: Overlay): unknown {
  const value = proposed(slot, overlay)
  return value === NONE ? present(slot.value) : value
}

/** The value with every entry that the overlay sees. */
export function view(slot: Slot, overlay: Overlay): unknown {
  return overlay.isEmpty ? read(slot) : layOver(slot, stated(slot, overlay), overlay)
}

function layOver(slot: Slot, value: unknown, overlay: Overlay): unknown {
  let copy
  for (const child of overlay.branches(slot)) {
    const key = keyOf(child, overlay)
    if (key === undefined) continue
    const entry = overlay.entry(child)
    const before = own(value, key)
    const after = layOver(child, entry ? valueOf(entry) : before, overlay)
    if (!Object.is(before, present(after))) put((copy ??= copyFor(value, key)), key, after)
  }
  return copy ?? value
}

export function rowsOf(list: Slot, overlay: Overlay): readonly Slot[] {
  return overlay.entry(list)?.order ?? rowsFor(list, stated(list, overlay))
}

export function step(parent: Slot, segment: Segment, overlay: Overlay): Slot {
  const order = overlay.entry(parent)?.order
  return (order && (own(order, segment) as Slot | undefined)) ?? childOf(parent, segment)
}

export function resolve(scope: Slot, path: string | readonly Segment[], overlay: Overlay): Slot {
  const segments = Array.isArray(path) ? (path as Segment[]) : parsePath(path as string)
  let slot = scope
  for (let i = 0; i < segments.length; i++) slot = step(slot, segments[i]!, overlay)
  return slot
}

export function segmentsOf(slot: Slot, overlay: Overlay, scope?: Slot): Segment[] {
  const segments = []
  for (let at = slot; at.parent && at !== scope; at = at.parent) {
    segments.push(keyOf(at, overlay) ?? at.segment)
  }
  return segments.reverse()
}

/** `formatPath` of `segmentsOf`, without the list: every snapshot of a field asks for it. */
export function pathOf(slot: Slot, overlay: Overlay, scope?: Slot): string {
  if (!slot.parent || slot === scope) return ''
  return extendPath(pathOf(slot.parent, overlay, scope), keyOf(slot, overlay) ?? slot.segment)
}
