import { diff, type Difference } from '../data/diff.js'
import { formatPath, type Segment } from '../data/path.js'
import { idOf } from '../data/rows.js'
import { assertData, has, isList, own, REMOVE, same, setPaths } from '../data/value.js'
import { applyDefault } from '../pipeline/bindings.js'
import { Change, finish } from '../pipeline/change.js'
import { displace } from '../pipeline/claims.js'
import { noteSentOrder, publish } from '../pipeline/commit.js'
import { stir, turn, type Engine, type Notice } from '../pipeline/engine.js'
import { emit } from '../pipeline/events.js'
import { announce, dropNote } from '../pipeline/notes.js'
import { recheckWatchers } from '../pipeline/watch.js'
import { assertReachable, draftRow, overrides, toEntry, type Entry } from '../store/entry.js'
import { committedRows, lineage, read, walk, type Slot } from '../store/slot.js'
import { COMMITTED, resolve } from '../store/view.js'
import { setInitial, write, type Altered } from '../store/write.js'
import type { Values } from './send.js'

/** A loaded row that has another id than the one in its place is a new row, without that one's text. */
function byId(entry: Entry): Entry {
  const { slot, value, order } = entry
  const isSameRow = (row: Slot, i: number) => idOf(read(row)) === idOf(own(value, i))
  if (!order || order.every(isSameRow)) return entry
  const rows = order.map((row, i) => (isSameRow(row, i) ? row : draftRow(slot, own(value, i))))
  return { ...entry, order: rows }
}

/**
 * Puts the owner's values in place, past the stages, and ends all that was going on there. With
 * `byRow`, a list that only has other rows leaves alone what goes on in those that stay the same.
 */
export function restore(engine: Engine, values: Values, altered: Altered, byRow = false) {
  const time = engine.clock
  const entries = values.map(([slot, value]): Entry =>
    byRow ? byId(toEntry(slot, value, COMMITTED, time)) : { slot, value, time },
  )
  const change = new Change(engine, entries, [], 'code')
  displace(engine, change, entries)
  for (const entry of entries) {
    const { slot, value, order, partial } = entry
    walk(slot, (each) => {
      each.reordered = false
      engine.edited.delete(each)
      if (!overrides(entry, each)) return
      each.notes?.forEach((note) => dropNote(engine, note))
      engine.edits.delete(each)
      engine.record.conflicts.delete(each)
    })
    write(slot, value, altered, order)
    slot.written = { time: ++engine.clock, seq: change.seq, whole: !partial }
    for (const at of lineage(slot)) at.writtenWithin = engine.clock
    stir(engine, slot, true)
  }
  finish(engine, change, 'committed')
}

/** A way past the stages. `follow` is a load of the parent's own state, of which `onChange` need not hear. */
export type Bypass = 'reset' | 'load' | 'follow'

const LOAD = { type: 'load' } as const

/** Wraps a way past the stages with all that must be told afterwards. Call it inside a turn. */
export function bypass(
  engine: Engine,
  source: Bypass,
  notice: Extract<Notice, { type: 'load' | 'merge' }>,
  work: (altered: Altered) => void,
) {
  engine.notices.next(notice)
  const before = read(engine.root)
  const altered: Altered = new Map()
  work(altered)
  announce(engine, altered)
  for (const binding of engine.bindings) applyDefault(engine, binding)
  const seq = ++engine.clock
  recheckWatchers(engine, altered.keys(), seq)

  const differences = diff(before, read(engine.root))
  const paths = differences.map(([segments]) => formatPath(segments))
  if (paths.length && !notice.isReaction) engine.replacements++
  const change = {
    seq,
    entries: [],
    route: [],
    source: source === 'reset' ? source : ('load' as const),
  }
  emit(engine, change, 'committed', undefined, () => ({
    paths,
    data: Object.fromEntries(differences.map(([, value], i) => [paths[i], value])),
  }))
  if (source !== 'follow' && paths.length) publish(engine, paths, source)
  else if (altered.size) engine.commits.next()
}

function forget(engine: Engine, slot: Slot) {
  // The focus stays where it is.
  walk(slot, (each) => (each.visit &&= { active: each.visit.active }))
  if (slot.parent) return
  engine.resets++
  engine.record.sends = []
  engine.submission = { count: 0, running: engine.submission.running }
}

export function reset(engine: Engine, slot: Slot) {
  turn(engine, () =>
    bypass(engine, 'reset', LOAD, (altered) => {
      const { initial, parent } = slot
      const inList = Array.isArray(parent?.value)
      if (inList && initial === undefined && engine.record.conflicts.has(slot)) {
        return removeRow(engine, slot, altered)
      }
      // A row cannot be unset, or the list would have a hole.
      const unset = initial === undefined && !has(parent?.initial, slot.segment) && !inList
      restore(engine, [[slot, unset ? REMOVE : initial]], altered)
      setInitial(slot, initial, true)
      forget(engine, slot)
    }),
  )
}

/** Takes the record's side about a row that it has removed. */
function removeRow(engine: Engine, row: Slot, altered: Altered) {
  const list = row.parent!
  const order = committedRows(list).filter((other) => other !== row)
  noteSentOrder(engine, list)
  write(list, order.map(read), altered, order)
  list.reordered = !same(
    list.initial,
    order.map(({ initial }) => initial),
  )
  for (const other of order) engine.edited.add(other)
  engine.root.writtenWithin = ++engine.clock
}

/** Replaces the data and the baseline. `alsoDo` runs in the same step, before anyone is told. */
export function load(engine: Engine, data: object, source: Bypass = 'load', alsoDo?: () => void) {
  const { root, record } = engine
  turn(engine, () =>
    bypass(engine, source, LOAD, (altered) => {
      restore(engine, [[root, data]], altered)
      forget(engine, root)
      setInitial(root, data, true)
      record.loads++
      record.older = []
      alsoDo?.()
    }),
  )
}

/** Where a slot is in the loaded data, whose rows may be in another order. A new row is nowhere. */
function initialPlace(slot: Slot): Segment[] | undefined {
  const line = lineage(slot).slice(0, -1).reverse()
  const at = line.map(({ parent, initial, segment }) =>
    parent!.reordered && isList(parent!.initial) ? parent!.initial.indexOf(initial) : segment,
  )
  return at.includes(-1) ? undefined : at
}

/** Loads some paths, and leaves the edits elsewhere as they are. */
export function loadPaths(engine: Engine, news: readonly Difference[]) {
  const { root, record } = engine
  const located = () => news.map(([at, value]) => [resolve(root, at, COMMITTED), value] as const)
  for (const [slot, value] of located()) {
    if (slot === root) assertData(value, 'The data to load')
    assertReachable(slot, COMMITTED)
  }
  const isReaction = !!engine.queue
  turn(engine, () =>
    bypass(engine, 'follow', { ...LOAD, isReaction }, (altered) => {
      const all = located()
      const initials = all.flatMap(([slot, value]): Difference[] => {
        const at = initialPlace(slot)
        return at ? [[at, value]] : []
      })
      restore(engine, all, altered, true)
      setInitial(root, setPaths(root.initial, initials), false)
      record.sends = record.sends.filter(({ done }) => !done)
    }),
  )
}
