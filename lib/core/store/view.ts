import { extendPath, parsePath, type Segment } from '../data/path.js'
import { copyFor, isList, own, put } from '../data/value.js'
import { indexIn, valueOf, type Entry } from './entry.js'
import { childOf, isDraft, present, read, segmentOf, type Slot } from './slot.js'

/** A point of view: which uncommitted entries a component or a stage sees over the data. */
export interface Lens {
  /** Set if it has no entry at all, as is usual, so that a reader need not look for any. */
  readonly isEmpty?: boolean
  entry(slot: Slot): Entry | undefined
  /** The children that have an entry at or beneath them, seen or not. */
  branches(slot: Slot): Iterable<Slot>
}

export const COMMITTED: Lens = { isEmpty: true, entry: () => undefined, branches: () => [] }

/** A slot's key in its parent, or nothing for a row that this point of view lacks. */
export function keyOf(slot: Slot, lens: Lens): Segment | undefined {
  const order = lens.entry(slot.parent!)?.order
  return order ? indexIn(order, slot) : isDraft(slot) ? undefined : segmentOf(slot)
}

const NONE = {}

function proposed(slot: Slot, lens: Lens): unknown {
  if (lens.isEmpty) return NONE
  const entry = lens.entry(slot)
  return entry ? present(valueOf(entry)) : proposedAbove(slot, lens)
}

function proposedAbove(slot: Slot, lens: Lens): unknown {
  const container = slot.parent ? proposed(slot.parent, lens) : NONE
  const key = container === NONE ? undefined : keyOf(slot, lens)
  return key === undefined ? NONE : own(container, key)
}

/** The value as set at or above the slot, without the entries beneath it. */
export function stated(slot: Slot, lens: Lens): unknown {
  const value = proposed(slot, lens)
  return value === NONE ? read(slot) : value
}

/** A row as its list has it. What is pending or held for the row itself must not ride on a row operation. */
export function listed(row: Slot, lens: Lens): unknown {
  const value = proposedAbove(row, lens)
  return value === NONE ? read(row) : value
}

/** Like `stated`, but builds no snapshot: good for asking what kind of value this is. */
export function shallowView(slot: Slot, lens: Lens): unknown {
  const value = proposed(slot, lens)
  return value === NONE ? present(slot.value) : value
}

/** The value with every entry that the lens sees. */
export function view(slot: Slot, lens: Lens): unknown {
  return lens.isEmpty ? read(slot) : overlay(slot, stated(slot, lens), lens)
}

function overlay(slot: Slot, value: unknown, lens: Lens): unknown {
  let copy
  for (const child of lens.branches(slot)) {
    const key = keyOf(child, lens)
    if (key === undefined) continue
    const entry = lens.entry(child)
    const before = own(value, key)
    const after = overlay(child, entry ? valueOf(entry) : before, lens)
    if (!Object.is(before, present(after))) put((copy ??= copyFor(value, key)), key, after)
  }
  return copy ?? value
}

export function rowsOf(list: Slot, lens: Lens): readonly Slot[] {
  const value = stated(list, lens)
  return (
    lens.entry(list)?.order ?? (isList(value) ? Array.from(value, (_, i) => childOf(list, i)) : [])
  )
}

export function step(parent: Slot, segment: Segment, lens: Lens): Slot {
  const order = lens.entry(parent)?.order
  return (order && (own(order, segment) as Slot | undefined)) ?? childOf(parent, segment)
}

export function resolve(scope: Slot, path: string | readonly Segment[], lens: Lens): Slot {
  const segments = Array.isArray(path) ? (path as Segment[]) : parsePath(path as string)
  let slot = scope
  for (let i = 0; i < segments.length; i++) slot = step(slot, segments[i]!, lens)
  return slot
}

export function segmentsOf(slot: Slot, lens: Lens, scope?: Slot): Segment[] {
  const segments = []
  for (let at = slot; at.parent && at !== scope; at = at.parent) {
    segments.push(keyOf(at, lens) ?? at.segment)
  }
  return segments.reverse()
}

/** `formatPath` of `segmentsOf`, without the list: every snapshot of a field asks for it. */
export function pathOf(slot: Slot, lens: Lens, scope?: Slot): string {
  if (!slot.parent || slot === scope) return ''
  return extendPath(pathOf(slot.parent, lens, scope), keyOf(slot, lens) ?? slot.segment)
}
