import { toSegment, type Segment } from '../data/path.js'
import { matchByKeys } from '../data/rows.js'
import { isList, isPlain, keysOf, own, REMOVE, same } from '../data/value.js'
import { partOf, rowsOfCopy, type Copy } from '../merge/copy.js'
import { matchVersions } from '../merge/match.js'
import { isComputed } from '../pipeline/derive.js'
import type { Engine } from '../pipeline/engine.js'
import { setOwnBaseline } from '../store/baseline.js'
import { COMMITTED, type Overlay } from '../store/overlay.js'
import {
  addNewRow,
  areSameRows,
  childOf,
  committedRows,
  read,
  walk,
  type Slot,
} from '../store/slot.js'
import { write, type Altered } from '../store/write.js'

// Between the store's slots and the copies that `merge` takes and gives.

const identities = /* @__PURE__ */ new WeakMap<Slot, object>()

/** What stands for a row's slot in the copies of the record. */
export const identityOf = (row: Slot) => identities.get(row) ?? row

/** The committed data at a slot, with what the form knows of it. `texts` is what is uncommitted. */
export function committedCopy(engine: Engine, slot: Slot, texts: Overlay = COMMITTED): Copy {
  const value = read(slot)
  const parts = new Map<string, Copy>()
  let hasText = !!texts.entry(slot) && !texts.entry(slot)!.order
  let hasFields = false
  slot.children?.forEach((child, key) => {
    const part = committedCopy(engine, child, texts)
    parts.set(key, isList(value) ? { ...part, identity: identityOf(child) } : part)
    hasText ||= !!part.hasText
    hasFields ||= !!engine.bindings.editedAs(child) || !!part.hasRows
  })
  return {
    value,
    parts,
    hasText,
    hasRows: hasFields || engine.bindings.editedAs(slot) === 'rows',
    whole: engine.bindings.editedAs(slot) === 'whole' && !hasFields,
    defaultValue: slot.defaultValue,
    isComputed: isComputed(engine, slot),
  }
}

/** What the form compares its data with. Each row has the identity of its slot, wherever that is now. */
export function baselineCopy(slot: Slot, value = slot.initial): Copy {
  const parts = new Map<string, Copy>()
  if (isList(value)) {
    const rows = [...(slot.children?.values() ?? [])]
    const origins: unknown[] = []
    for (const row of rows) if (+row.segment >= 0) origins[+row.segment] = row.initial
    const matches = matchByKeys(value, origins)
    for (const row of rows) {
      const index = matches[+row.segment]
      if (index === undefined) continue
      parts.set(`${index}`, { ...baselineCopy(row), identity: identityOf(row) })
    }
  } else if (isPlain(value)) {
    slot.children?.forEach((child, key) => parts.set(key, baselineCopy(child, own(value, key))))
  }
  return { value, parts }
}

/** The slot for each row of a copy: the one with its identity among `known`, or a new one. */
export function rowSlotsFor(list: Slot, copy: Copy, known: Iterable<Slot>): Slot[] {
  const byIdentity = new Map(Array.from(known, (row) => [identityOf(row), row]))
  return rowsOfCopy(copy).map(({ value, identity }, i) => {
    const found = byIdentity.get(identity!)
    if (found) return found
    if (!identity && i < (read(list) as unknown[]).length) return childOf(list, i)
    const row = addNewRow(list, value)
    if (identity) identities.set(row, identity)
    return row
  })
}

interface Writing {
  readonly altered: Altered
  /** Hears of each slot that is about to get another value as a whole. */
  onReplace(slot: Slot): void
  onReorder(list: Slot): void
}

/** Commits a copy, and writes only what differs. Each row keeps its slot. */
export function writeCopy(slot: Slot, copy: Copy, writing: Writing) {
  const [before, { value, parts }] = [read(slot), copy]
  if (Object.is(before, value)) return
  if (parts && isList(before) && isList(value)) {
    const old = committedRows(slot)
    const order = rowSlotsFor(slot, copy, old)
    if (!areSameRows(order, old)) {
      writing.onReorder(slot)
      write(slot, order.map(read), writing.altered, order)
    }
    order.forEach((row, i) => writeCopy(row, partOf(copy, i), writing))
  } else if (parts && isPlain(before) && isPlain(value)) {
    for (const key of keysOf(before, value)) {
      if (!Object.is(own(before, key), own(value, key))) {
        writeCopy(childOf(slot, key), partOf(copy, key), writing)
      }
    }
  } else if (!same(before, value)) {
    writing.onReplace(slot)
    const isUnset = value === undefined && !isList(slot.parent?.value)
    write(slot, isUnset ? REMOVE : value, writing.altered)
  }
}

/** Makes a copy what the slots are compared with and reset to. */
export function setBaselineCopy(engine: Engine, baseline: Copy) {
  const { root, rowKeyAt, dirty } = engine
  const set = (slot: Slot, copy: Copy, now: Copy, at: Segment[]) => {
    const rows = rowsOfCopy(copy)
    const matches =
      isList(copy.value) && isList(now.value)
        ? matchVersions(rows, rowsOfCopy(now), rowKeyAt(at)).matches
        : undefined
    const reordered =
      !!matches && (matches.length !== rows.length || matches.some((n, i) => n !== i))
    setOwnBaseline(slot, copy.value, reordered)
    if (slot.reordered) committedRows(slot)
    slot.children?.forEach((child, key) => {
      const index = matches ? matches[+key] : key
      const part = index === undefined ? {} : partOf(copy, index)
      const value = index === undefined ? undefined : own(copy.value, index)
      set(child, { ...part, value }, partOf(now, key), [...at, key])
    })
  }
  set(root, baseline, committedCopy(engine, root), [])
  dirty.clear()
  for (const slot of differing(root, [])) dirty.add(slot)
}

function differing(slot: Slot, found: Slot[], around: readonly unknown[] = []): Slot[] {
  const [value, { initial }] = [read(slot), slot]
  if (same(initial, value)) return found
  const alike = isList(value) ? isList(initial) : isPlain(value) && (isPlain(initial) || !initial)
  if (!alike || slot.reordered || around.includes(value)) found.push(slot)
  else {
    for (const key of keysOf(initial, value)) {
      if (key === '__proto__' || Object.is(own(initial, key), own(value, key))) continue
      differing(childOf(slot, isList(value) ? toSegment(key) : key), found, [...around, value])
    }
  }
  return found
}

/** Finds the slot at a path of a copy, wherever its rows stand now. */
export function slotFinder(root: Slot, copy: Copy) {
  const rows = new Map<object, Slot>()
  walk(root, (slot) => rows.set(identityOf(slot), slot))
  return (path: readonly Segment[]): Slot | undefined => {
    let [slot, part]: [Slot | undefined, Copy] = [root, copy]
    for (const segment of path) {
      part = partOf(part, segment)
      slot = part.identity ? rows.get(part.identity) : slot && childOf(slot, segment)
    }
    return slot
  }
}
