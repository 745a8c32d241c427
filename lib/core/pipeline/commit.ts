import { assertData, REMOVE, same } from '../data/value.js'
import { assertWritable, oldIndexes, valueOf } from '../store/entry.js'
import { Layer } from '../store/layer.js'
import { committedRows, isDraft, lineage, present, read, type Slot } from '../store/slot.js'
import { COMMITTED, pathOf } from '../store/view.js'
import { write, type Altered } from '../store/write.js'
import { shelve } from './bindings.js'
import { finish, type Change, type Part } from './change.js'
import { displace, retry, withdraw } from './claims.js'
import { isConfirmed } from './confirm.js'
import { attempt, turn, type Engine } from './engine.js'
import { emit, type Origin } from './events.js'
import { announce, clearStale } from './notes.js'
import type { Outcome } from './stage.js'
import { noteWrite } from './take-back.js'
import { recheckWatchers } from './watch.js'

/** Writes a change that every stage has passed: all of it or, by throwing, none. */
export function commit(engine: Engine, change: Change) {
  const { seq } = change
  const entries = change.entries.filter(({ slot }) => !slot.gone)
  if (!entries.length) return finish(engine, change, 'superseded')
  if (change.shelved) return shelve(engine, change)
  if (change.waited && !isConfirmed(engine, change)) return finish(engine, change, 'blocked')
  const lens = entries.length > 1 ? new Layer(entries) : COMMITTED
  for (const { slot, value } of entries) {
    if (slot.parent) assertWritable(slot, lens)
    else assertData(value, 'The value at the path ""')
  }

  withdraw(engine, change)
  displace(engine, change, entries)
  for (const entry of entries) clearStale(engine, entry, change)
  const { altered, edits } = writeAll(engine, entries, change)
  announce(engine, altered)
  for (const { slot } of entries) awaitRow(engine, change, slot)
  if (!change.again && !engine.claims.isEmpty) retryAround(engine, entries)
  finish(engine, change, 'committed')

  const paths = edits.map(({ path }) => path)
  emit(engine, change, 'committed', undefined, () => ({
    paths,
    data: Object.fromEntries(edits.map(({ path, value }) => [path, value])),
    previous: Object.fromEntries(edits.map(({ path, before }) => [path, before])),
  }))
  const concerned = Array.from(altered.keys())
  if (!change.again) for (const { slot } of entries) if (!altered.has(slot)) concerned.push(slot)
  recheckWatchers(
    engine,
    concerned,
    seq,
    // A slow check need not start over because its own row has moved.
    (note, slot) =>
      note.slot !== slot || altered.get(slot) !== 'moved' || !engine.claims.entry(slot)?.change,
  )
  if (paths.length) publishCommit(engine, paths, change.source, altered)
}

/** Tells `data$`, `onChange` and the fields' `onCommit`. */
export function publishCommit(
  engine: Engine,
  paths: readonly string[],
  source: Origin,
  altered: Altered,
) {
  publish(engine, paths, source)
  altered.forEach((how, slot) => {
    if (how === 'moved') return
    slot.bindings?.forEach(({ options }) => {
      if (options.onCommit) attempt(engine, () => options.onCommit!(read(slot)))
    })
  })
}

/** Tells `data$` and `onChange` of new data. Only a listener makes the form build its snapshot. */
export function publish(engine: Engine, paths: readonly string[], source: Origin) {
  if (engine.commits.observed) engine.commits.next()
  const { onChange } = engine.options
  if (onChange) attempt(engine, () => onChange(read(engine.root) as object, { paths, source }))
}

function writeAll(engine: Engine, entries: readonly Part[], change: Change) {
  const { seq } = change
  const altered: Altered = new Map()
  const edits: { path: string; value: unknown; before: unknown }[] = []
  const time = ++engine.clock
  const writes = entries.map((entry) => ({
    entry,
    value: valueOf(entry),
    line: lineage(entry.slot),
  }))
  // The outermost first. Even for one entry, `sort` costs as much as the write.
  if (writes.length > 1) writes.sort((a, b) => a.line.length - b.line.length)

  for (const { entry, value, line } of writes) {
    const { slot, order } = entry
    const before = read(slot) ?? slot.value
    const differs = value === REMOVE ? before !== REMOVE : !same(present(before), value)
    const moves =
      !!order &&
      (order.length !== committedRows(slot).length || oldIndexes(entry).some((old, i) => old !== i))
    if (moves) noteSentOrder(engine, slot)
    if (differs) noteWrite(change, entry, value)
    if (differs || moves) {
      write(slot, value, altered, order)
      slot.reordered ||= moves
      engine.edited.add(slot)
    }
    stamp(slot, time, seq, !entry.partial)
    entry.standsFor?.forEach((edit) => stamp(edit, time, seq, true))
    for (const at of line) at.writtenWithin = time
    if (differs && !line.some(isDraft)) edits.push({ path: pathOf(slot, COMMITTED), value, before })
  }
  altered.forEach((how, slot) => {
    if (how === 'set' && slot.written?.time !== time) stamp(slot, time, seq, false)
  })
  return { altered, edits }
}

/** Call it before a list's rows move: the errors of a submit name them as they were sent. */
export function noteSentOrder({ submission: { sentRows }, clock }: Engine, list: Slot) {
  if (!sentRows || sentRows.entry(list)) return
  sentRows.add({ slot: list, value: read(list), time: clock + 1, order: committedRows(list) })
}

function stamp(slot: Slot, time: number, seq: number, whole: boolean) {
  slot.written = { time, seq: Math.max(seq, slot.written?.seq ?? 0), whole }
}

/** An edit inside a held list or object may be what mends it. */
function retryAround(engine: Engine, entries: readonly Part[]) {
  const lines = entries.map(({ slot }) => lineage(slot)).filter((line) => !line.some(isDraft))
  for (const slot of new Set(lines.flatMap((line) => line.slice(1)))) {
    const claim = engine.claims.entry(slot)
    if (!claim?.at || claim.at.dead || claim.at.parses || claim.change) continue
    turn(engine, () => engine.claims.entry(slot) === claim && retry(engine, [claim], claim.at!))
  }
}

/** An edit in a row that is not committed yet shares the fate of the operation that adds the row. */
function awaitRow(engine: Engine, change: Change, slot: Slot) {
  const list = lineage(slot).find(isDraft)?.parent
  if (!list) return
  const claim = engine.claims.entry(list)
  const listeners = change.listeners.splice(0)
  const settle = (outcome: Outcome) => listeners.forEach((listener) => listener(outcome))
  if (claim?.change) return void claim.change.listeners.push(settle)
  // The edit may be what a stage holds the row for.
  turn(engine, () => {
    const held = claim?.at && !claim.at.dead && engine.claims.entry(list) === claim
    if (held) retry(engine, [{ ...claim, settle }], claim.at!)
    else settle('failed')
  })
}
