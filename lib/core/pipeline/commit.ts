import { assertData, REMOVE, same } from '../data/value.js'
import { assertWritable } from '../store/assert.js'
import { setReordered } from '../store/baseline.js'
import { EntryMap } from '../store/entry-map.js'
import { valueOf } from '../store/entry.js'
import { COMMITTED, pathOf } from '../store/overlay.js'
import {
  areSameRows,
  committedRows,
  depthOf,
  isInNewRow,
  isNewRow,
  lineage,
  present,
  readOrRemove,
  type Slot,
} from '../store/slot.js'
import { stamp, stampWithin, write, type Altered } from '../store/write.js'
import { editOf, isUpdate, type Change, type Part } from './change.js'
import { isConfirmed } from './confirm.js'
import { derive, writeDerived } from './derive.js'
import type { Engine } from './engine.js'
import { detailsOf, type Written } from './events.js'
import { publish } from './publish.js'
import { recheckField, recheckWatchers } from './recheck.js'
import { clearReplaced } from './reports.js'
import { retry, retryForField } from './retry.js'

/** Writes a change that every stage has passed: all of it or, by throwing, none. */
export function commit(engine: Engine, change: Change) {
  const { lifecycle, uncommitted } = engine
  const { kind, seq } = change
  const entries = change.entries.filter(({ slot }) => !slot.gone)
  if (!entries.length) return lifecycle.end(change, 'superseded')
  if (kind.type === 'retry' && kind.then === 'park') {
    lifecycle.parkPassed(change)
    return entries.forEach(({ slot }) => engine.scheduler.run(() => retryForField(engine, slot)))
  }
  if (change.hasWaited && !isConfirmed(engine, change)) return lifecycle.end(change, 'blocked')
  const overlay = entries.length > 1 ? new EntryMap(entries) : COMMITTED
  for (const { slot, value } of entries) {
    if (slot.parent) assertWritable(slot, overlay)
    else assertData(value, 'The value at the path ""')
  }
  const derived = derive(
    engine,
    entries.map(({ slot }) => slot),
    entries,
  )

  lifecycle.takeSlots(change, entries)
  for (const entry of entries) clearReplaced(engine, entry, change)
  const altered: Altered = new Map()
  let writes = writeAll(engine, entries, change, altered)
  if (derived.results.length) writes = withDerived(writes, writeDerived(engine, derived, altered))
  lifecycle.afterWrite(altered)
  for (const { slot } of entries) if (isInNewRow(slot)) awaitRow(engine, change, slot)
  if (isUpdate(change) && !uncommitted.isEmpty) retryAround(engine, entries)
  lifecycle.end(change, 'committed')

  engine.events.emit(change, 'committed', undefined, () => detailsOf(writes))
  const concerned = Array.from(altered.keys())
  if (isUpdate(change)) for (const { slot } of entries) if (!altered.has(slot)) concerned.push(slot)
  recheckWatchers(
    engine,
    concerned,
    seq,
    // A slow check need not start over because its own row has moved.
    (note, slot) =>
      note.slot !== slot ||
      altered.get(slot) !== 'moved' ||
      uncommitted.entry(slot)?.state !== 'pending',
  )
  if (derived.entries.length) recheckComputed(engine, derived.entries)
  if (writes.length)
    publish(
      engine,
      writes.map(({ path }) => path),
      change.source,
      altered,
    )
}

function writeAll(engine: Engine, entries: readonly Part[], change: Change, altered: Altered) {
  const { seq } = change
  const edit = editOf(change)
  const writes: Written[] = []
  const time = engine.scheduler.tick()
  const sorted = entries.map((entry) => ({
    entry,
    value: valueOf(entry),
    depth: depthOf(entry.slot),
  }))
  // The outermost first. Even for one entry, `sort` costs as much as the write.
  if (sorted.length > 1) sorted.sort((a, b) => a.depth - b.depth)

  for (const { entry, value } of sorted) {
    const { slot, order } = entry
    const before = readOrRemove(slot)
    const differs = value === REMOVE ? before !== REMOVE : !same(present(before), value)
    const moves = !!order && !areSameRows(order, committedRows(slot))
    if (moves) engine.submission.noteOrder(slot)
    // Another field's held text that this key has released is the person's own, and is not taken back.
    if (differs && edit && (slot === edit.slot || !wasHeld(change, slot, value)))
      edit.noteWrite(slot, value)
    if (differs || moves) {
      write(slot, value, altered, order)
      engine.dirty.add(slot)
    }
    if (moves) setReordered(slot, true)
    stamp(slot, time, seq, !entry.partial)
    entry.standsFor?.forEach((inner) => stamp(inner, time, seq, true))
    stampWithin(slot, time)
    if (differs && !isInNewRow(slot)) writes.push({ path: pathOf(slot, COMMITTED), value, before })
  }
  altered.forEach((how, slot) => {
    if (how === 'set' && slot.written?.time !== time) stamp(slot, time, seq, false)
  })
  return writes
}

/** Where a change has set a computed path itself, only the computed value counts. */
function withDerived(writes: readonly Written[], derived: readonly Written[]): Written[] {
  const byPath = new Map(writes.map((write) => [write.path, write]))
  for (const write of derived)
    byPath.set(write.path, { ...write, before: (byPath.get(write.path) ?? write).before })
  return [...byPath.values()].filter(({ value, before }) => !same(value, before))
}

/** No stage has seen the computed values, not even those that the change passed. */
function recheckComputed(engine: Engine, entries: readonly Part[]) {
  const { bindings, fieldStates, scheduler } = engine
  recheckWatchers(engine, new Set(entries.flatMap(({ slot }) => lineage(slot))), scheduler.tick())
  for (const { slot } of entries) {
    const [field] = bindings.at(slot)
    if (!field || fieldStates.get(slot).reached) continue
    fieldStates.reach(slot)
    recheckField(engine, field.node, slot)
  }
}

const wasHeld = ({ displaced }: Change, slot: Slot, value: unknown) =>
  displaced.some((old) => old.slot === slot && old.state !== 'pending' && same(valueOf(old), value))

/** An edit inside a held list or object may be what mends it. */
function retryAround(engine: Engine, entries: readonly Part[]) {
  const { uncommitted } = engine
  const lines = entries.map(({ slot }) => lineage(slot)).filter((line) => !line.some(isNewRow))
  for (const slot of new Set(lines.flatMap((line) => line.slice(1)))) {
    const value = uncommitted.entry(slot)
    if (value?.state !== 'held' || !value.at.isMounted || value.at.parses) continue
    engine.scheduler.run(
      () => uncommitted.entry(slot) === value && retry(engine, [value], value.at),
    )
  }
}

/** An edit in a row that is not committed yet has the outcome of the operation that adds the row. */
function awaitRow(engine: Engine, change: Change, slot: Slot) {
  const { lifecycle, uncommitted } = engine
  const list = lineage(slot).find(isNewRow)!.parent!
  const operation = uncommitted.entry(list)
  const settle = lifecycle.takeListeners(change)
  if (operation?.state === 'pending') return lifecycle.listen(operation.change, settle)
  // The edit may be what a stage holds the row for.
  engine.scheduler.run(() => {
    const isHeld = operation?.state === 'held' && operation.at.isMounted
    if (isHeld && uncommitted.entry(list) === operation)
      retry(engine, [operation], operation.at, { settle })
    else settle('failed')
  })
}
