import { toSegment, type Segment } from '../data/path.js'
import { copyFor, has, isList, own, put, REMOVE } from '../data/value.js'

/**
 * One position in the data, made on first use. The form keeps what it knows about a field by its
 * slot and not by its path, so all of that follows a row when the row's slot moves.
 */
export interface Slot {
  readonly id: number
  readonly parent: Slot | undefined
  readonly segment: Segment
  /** The committed value, unless `stale` is set; `REMOVE` while there is no such key. Use `read`. */
  readonly value: unknown
  readonly children?: ReadonlyMap<string, Slot>
  /** The first `children` of a list, in order. A row operation asks for them many times. */
  readonly rows?: readonly Slot[]
  /** The children that were written since `value` was built. Only `read` pays for the copy. */
  readonly stale?: ReadonlySet<Slot>
  /** The rows that an uncommitted row operation adds. They are not among `children` yet. */
  readonly newRows?: ReadonlySet<Slot>
  /** It is a row that was removed, or lies inside one. */
  readonly gone?: boolean

  /** The last commit here: when, by which change, and whether it replaced all that is beneath. */
  readonly written?: { readonly time: number; readonly seq: number; readonly whole: boolean }
  /** The time of the last commit here or beneath. */
  readonly writtenWithin: number

  /** The baseline: what the value is compared with, and reset to. */
  readonly initial: unknown
  readonly defaultValue?: unknown
  /** It is a list whose rows are no longer those of its baseline, in that order. */
  readonly reordered?: boolean

  /** Grows whenever something that a subscriber can read here may have changed. */
  readonly version: number
  /** Most slots have one subscriber, their field, which is not worth a set. */
  readonly subscriber?: () => void
  readonly moreSubscribers?: Set<() => void>
}

type Writable = Omit<
  { -readonly [Key in keyof Slot]: Slot[Key] },
  'children' | 'stale' | 'newRows'
> & {
  children?: Map<string, Slot>
  stale?: Set<Slot>
  newRows?: Set<Slot>
}

/** Only the files of this folder may write to a slot. ESLint holds to that. */
export const writable = (slot: Slot) => slot as Writable

let count = 0

export const createSlot = (
  parent: Slot | undefined,
  segment: Segment,
  value: unknown,
  initial?: unknown,
): Slot => ({
  id: ++count,
  parent,
  segment,
  value,
  initial,
  children: undefined,
  stale: undefined,
  gone: parent?.gone,
  written: undefined,
  writtenWithin: 0,
  version: 0,
  subscriber: undefined,
})

export function childOf(parent: Slot, segment: Segment): Slot {
  const key = `${segment}`
  let child = parent.children?.get(key)
  if (!child) {
    const { value, initial } = parent
    const part = has(value, segment) ? value[segment] : REMOVE
    child = createSlot(
      parent,
      segment,
      part,
      initial === value ? present(part) : own(initial, segment),
    )
    ;(writable(parent).children ??= new Map()).set(key, child)
  } else if (!present(parent.value)) {
    // The newest spelling says whether a missing container is to be a list.
    writable(child).segment = segment
  }
  return child
}

/** Makes the slot of a row that a row operation is about to add. */
export function addNewRow(list: Slot, value: unknown): Slot {
  const row = createSlot(list, -1, value)
  ;(writable(list).newRows ??= new Set()).add(row)
  return row
}

export const isNewRow = (slot: Slot) => !!slot.parent?.newRows?.has(slot)

/** Whether a slot is a row that is not committed yet, or lies inside one. */
export const isInNewRow = (slot: Slot | undefined): boolean =>
  !!slot && (isNewRow(slot) || isInNewRow(slot.parent))

export const present = (value: unknown) => (value === REMOVE ? undefined : value)

/** The committed value. Builds the snapshot of a container if something beneath was written. */
export function read(slot: Slot): unknown {
  if (slot.stale) {
    const copy = copyFor(slot.value, '')
    for (const child of slot.stale) {
      put(copy, child.segment, child.stale ? read(child) : child.value)
    }
    writable(slot).value = copy
    writable(slot).stale = undefined
  }
  return present(slot.value)
}

/** `read`, but `REMOVE` where there is no such key. */
export const readOrRemove = (slot: Slot) => read(slot) ?? slot.value

/** The slots of a list's indexes, for a list as long as `value`. */
export function rowsFor(list: Slot, value: unknown): readonly Slot[] {
  if (!isList(value)) return []
  if (list.rows?.length !== value.length)
    writable(list).rows = Array.from(value, (_, i) => childOf(list, i))
  return list.rows!
}

export const committedRows = (list: Slot) => rowsFor(list, read(list))

export const areSameRows = (a: readonly Slot[], b: readonly Slot[]) =>
  a.length === b.length && a.every((row, i) => row === b[i])

/** The slot and its ancestors, nearest first. */
export function lineage(slot: Slot): Slot[] {
  const slots = []
  for (let at: Slot | undefined = slot; at; at = at.parent) slots.push(at)
  return slots
}

export const depthOf = (slot: Slot): number => (slot.parent ? depthOf(slot.parent) + 1 : 0)

export function isWithin(slot: Slot | undefined, ancestor: Slot): boolean {
  return !!slot && (slot === ancestor || isWithin(slot.parent, ancestor))
}

/** Visits a slot and every slot beneath it. */
export function walk(slot: Slot, visit: (slot: Slot) => void) {
  visit(slot)
  slot.children?.forEach((child) => walk(child, visit))
  slot.newRows?.forEach((child) => walk(child, visit))
}

/** Digits need their quotes only while there is no container to say that they are a key. */
export function segmentOf({ parent, segment }: Slot): Segment {
  return typeof segment === 'string' && present(parent?.value) ? toSegment(segment) : segment
}
