import { diff, type Difference } from '../data/diff.js'
import { formatPath, type Segment } from '../data/path.js'
import { assertData, has, isList, REMOVE, setPaths } from '../data/value.js'
import { applyDefault } from '../pipeline/bindings.js'
import { Change, finish } from '../pipeline/change.js'
import { displace } from '../pipeline/claims.js'
import { publish } from '../pipeline/commit.js'
import { stir, turn, type Engine } from '../pipeline/engine.js'
import { emit } from '../pipeline/events.js'
import { announce, dropNote } from '../pipeline/notes.js'
import { recheckWatchers } from '../pipeline/watch.js'
import { assertReachable, overrides, toEntry, type Entry } from '../store/entry.js'
import { lineage, read, walk, type Slot } from '../store/slot.js'
import { COMMITTED, resolve, segmentsOf } from '../store/view.js'
import { setInitial, write, type Altered } from '../store/write.js'
import type { Values } from './send.js'
import { editedSlots, edits } from './state.js'

/**
 * Puts the owner's values in place, past the stages, and ends all that was going on there. With
 * `byRow`, a list that only has other rows leaves alone what goes on in those that stay the same.
 */
function restore(engine: Engine, values: Values, altered: Altered, byRow = false) {
  const time = engine.clock
  const entries = values.map(([slot, value]): Entry =>
    byRow ? toEntry(slot, value, COMMITTED, time) : { slot, value, time },
  )
  const change = new Change(engine, entries, [], 'code')
  displace(engine, change, entries)
  for (const entry of entries) {
    const { slot, value, order, partial } = entry
    walk(slot, (each) => {
      if (each.notes && overrides(entry, each)) each.notes.forEach((note) => dropNote(engine, note))
      each.reordered = false
      engine.edited.delete(each)
    })
    write(slot, value, altered, order)
    slot.written = { time: ++engine.clock, seq: change.seq, whole: !partial }
    for (const at of lineage(slot)) at.writtenWithin = engine.clock
    stir(engine, slot, true)
  }
  finish(engine, change, 'committed')
}

/** Wraps a way past the stages with all that must be told afterwards. */
function bypass(
  engine: Engine,
  source: 'reset' | 'load' | 'follow',
  work: (altered: Altered) => void,
) {
  turn(engine, () => {
    engine.beforeLoad.next()
    const before = read(engine.root)
    const altered: Altered = new Map()
    work(altered)
    announce(engine, altered)
    for (const binding of engine.bindings) applyDefault(engine, binding)
    const seq = ++engine.clock
    recheckWatchers(engine, altered.keys(), seq)

    const differences = diff(before, read(engine.root))
    const paths = differences.map(([segments]) => formatPath(segments))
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
  })
}

function forget(engine: Engine, slot: Slot) {
  // The focus stays where it is.
  walk(slot, (each) => (each.visit &&= { active: each.visit.active }))
  if (slot.parent) return
  engine.resets++
  engine.submission = { count: 0, running: engine.submission.running }
}

export function reset(engine: Engine, slot: Slot) {
  bypass(engine, 'reset', (altered) => {
    const { initial, parent } = slot
    // A row cannot be unset, or the list would have a hole.
    const unset =
      initial === undefined && !has(parent?.initial, slot.segment) && !Array.isArray(parent?.value)
    restore(engine, [[slot, unset ? REMOVE : initial]], altered)
    setInitial(slot, initial, true)
    forget(engine, slot)
  })
}

export function load(engine: Engine, data: unknown, keepDirty?: boolean) {
  assertData(data, 'The data to load')
  const { root } = engine
  bypass(engine, 'load', (altered) => {
    if (keepDirty) {
      const kept = keptEdits(engine)
      const merged = setPaths(data, kept.values)
      const [edited, around] = [new Set(kept.slots), new Set(kept.slots.flatMap(lineage))]
      const isKept = (slot: Slot) => around.has(slot) || lineage(slot).some((at) => edited.has(at))
      const news = slotsOf(engine, diff(read(root), merged))
      restore(
        engine,
        news.filter(([slot]) => !isKept(slot)),
        altered,
      )
      for (const [slot, value] of news) if (isKept(slot)) write(slot, value, altered)
      stir(engine, root, true)
    } else {
      restore(engine, [[root, data]], altered)
      forget(engine, root)
    }
    setInitial(root, data, true)
  })
}

/** The person's committed edits, and every slot that has an edit, be it pending or held. */
function keptEdits(engine: Engine) {
  const slots = editedSlots(engine, engine.claims).filter(
    (slot) => edits(slot, engine.claims).length,
  )
  const values = slots.flatMap((slot): Difference[] => {
    const at = segmentsOf(slot, COMMITTED)
    if (slot.reordered || engine.claims.entry(slot)?.order) return [[at, read(slot) ?? []]]
    return edits(slot, COMMITTED).map(([segments, value]) => [[...at, ...segments], value])
  })
  return { slots, values }
}

const slotsOf = (engine: Engine, differences: readonly Difference[]) =>
  differences.map(([at, value]) => [resolve(engine.root, at, COMMITTED), value] as const)

/** An outside value. For a list, `merged` is the same with the person's edits of its rows. */
export interface News {
  readonly at: Segment[]
  readonly value: unknown
  readonly merged?: unknown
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
export function loadPaths(engine: Engine, news: readonly News[]) {
  const { root } = engine
  const located = () => news.map((it) => ({ ...it, slot: resolve(root, it.at, COMMITTED) }))
  for (const { slot, value } of located()) {
    if (slot === root) assertData(value, 'The data to load')
    assertReachable(slot, COMMITTED)
  }
  bypass(engine, 'follow', (altered) => {
    const all = located()
    const initials = all.flatMap(({ slot, value }): Difference[] => {
      const at = initialPlace(slot)
      return at ? [[at, value]] : []
    })
    restore(
      engine,
      all.map(({ slot, value, merged = value }) => [slot, merged]),
      altered,
      true,
    )
    for (const { slot, merged } of all) if (merged) engine.edited.add(slot)
    setInitial(root, setPaths(root.initial, initials), false)
  })
}
