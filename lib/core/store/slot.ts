import { toSegment, type Segment } from '../data/path.js'
import { copyFor, has, isList, own, put, REMOVE } from '../data/value.js'
import type { Binding } from '../pipeline/bindings.js'
import type { Mount } from '../pipeline/mount.js'
import type { Note } from '../pipeline/notes.js'

let count = 0

/** What the person has done at a field. Replaced as a whole, so it can be dropped as a whole. */
export interface Visit {
  visited?: boolean
  active?: boolean
  touched?: boolean
  /** Edited or left, here or beneath. */
  reached?: boolean
  /** A check has covered it, so its errors show whatever `showErrors` says. */
  checked?: boolean
  flags?: Readonly<Record<string, unknown>>
}

/**
 * One place in the data, made on first use. Whatever the form knows about a field hangs on its
 * slot and not on its path, and a row's slot moves with the row.
 */
export class Slot {
  readonly id = ++count
  children?: Map<string, Slot>
  /** Children written since `value` was built. Only `read` pays for the copy. */
  stale?: Set<Slot>
  initial: unknown

  /** Rows that only an uncommitted row operation knows of. They are not among `children`. */
  drafts?: Set<Slot>
  /** A row that was removed, or something inside one. */
  gone?: boolean
  /** A list whose rows came, went or moved since its data was loaded. */
  reordered?: boolean

  /** The last commit here: when, by which change, and whether it replaced all that is beneath. */
  written?: { time: number; seq: number; whole: boolean }
  /** The time of the last commit here or beneath. */
  writtenWithin = 0

  /** Grows whenever anything that a subscriber can read here may have changed. */
  version = 0
  /** Most slots have one subscriber, their field, which is not worth a set. */
  listener?: () => void
  moreListeners?: Set<() => void>

  bindings?: readonly Binding[]
  /** A field that was bound here unmounts in the render that React is committing. */
  leaving?: boolean
  /** A field without `removeOnUnmount` has unmounted here or beneath. */
  hadLastingField?: boolean
  notes?: Map<Mount, Note>
  watchers?: Set<Note>
  visit?: Visit
  /** How a mounted control has edited it: as one value, or as a list of rows. */
  editedAs?: 'whole' | 'rows'
  defaultValue?: unknown
  /** For a row: what stands for it in the copies of the record. */
  identity?: object
  label?: string
  secret?: boolean

  constructor(
    readonly parent: Slot | undefined,
    public segment: Segment,
    /** The committed value, unless `stale`; `REMOVE` while there is no such key. */
    public value: unknown,
  ) {}
}

export function childOf(parent: Slot, segment: Segment): Slot {
  const key = `${segment}`
  let child = parent.children?.get(key)
  if (!child) {
    const { value, initial } = parent
    child = new Slot(parent, segment, has(value, segment) ? value[segment] : REMOVE)
    child.initial = initial === value ? present(child.value) : own(initial, segment)
    child.gone = parent.gone
    ;(parent.children ??= new Map()).set(key, child)
  } else if (!present(parent.value)) {
    // The newest spelling says whether a missing container is to be a list.
    child.segment = segment
  }
  return child
}

export const present = (value: unknown) => (value === REMOVE ? undefined : value)

/** The committed value. Builds the snapshot of a container if something beneath was written. */
export function read(slot: Slot): unknown {
  if (slot.stale) {
    const copy = copyFor(slot.value, '')
    for (const child of slot.stale) {
      put(copy, child.segment, child.stale ? read(child) : child.value)
    }
    slot.value = copy
    slot.stale = undefined
  }
  return present(slot.value)
}

export function committedRows(list: Slot): Slot[] {
  const value = read(list)
  return isList(value) ? Array.from(value, (_, i) => childOf(list, i)) : []
}

export const isDraft = (slot: Slot) => !!slot.parent?.drafts?.has(slot)

/** The slot and its ancestors, nearest first. */
export function lineage(slot: Slot): Slot[] {
  const slots = []
  for (let at: Slot | undefined = slot; at; at = at.parent) slots.push(at)
  return slots
}

export function isWithin(slot: Slot | undefined, ancestor: Slot): boolean {
  return !!slot && (slot === ancestor || isWithin(slot.parent, ancestor))
}

/** Visits a slot and every slot beneath it. */
export function walk(slot: Slot, visit: (slot: Slot) => void) {
  visit(slot)
  slot.children?.forEach((child) => walk(child, visit))
  slot.drafts?.forEach((child) => walk(child, visit))
}

/** Digits need their quotes only while there is no container to say that they are a key. */
export function segmentOf({ parent, segment }: Slot): Segment {
  return typeof segment === 'string' && present(parent?.value) ? toSegment(segment) : segment
}

export function listen(slot: Slot, listener: () => void) {
  if (slot.listener || slot.moreListeners) (slot.moreListeners ??= new Set()).add(listener)
  else slot.listener = listener
}

export function unlisten(slot: Slot, listener: () => void) {
  if (slot.listener === listener) slot.listener = undefined
  else slot.moreListeners?.delete(listener)
}

export function subscribe(slot: Slot, listener: () => void) {
  listen(slot, listener)
  return () => unlisten(slot, listener)
}
