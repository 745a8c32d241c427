import { diff } from '../data/diff.js'
import { formatPath } from '../data/path.js'
import { has, REMOVE, same } from '../data/value.js'
import { applyDefault } from '../pipeline/defaults.js'
import { deriveAfter } from '../pipeline/derive.js'
import type { Engine, Notice } from '../pipeline/engine.js'
import { publish } from '../pipeline/publish.js'
import { recheckWatchers } from '../pipeline/recheck.js'
import { setBaseline, setReordered } from '../store/baseline.js'
import { overrides, type Entry } from '../store/entry.js'
import { committedRows, present, read, walk, type Slot } from '../store/slot.js'
import { stamp, stampWithin, write, type Altered } from '../store/write.js'

/**
 * A way past the stages. `follow` is a load of the parent's or a store's state, of which `onChange`
 * need not hear. `echo` is the same, where that state has only added to a change of the form's own.
 */
export type Bypass = 'reset' | 'load' | 'follow' | 'echo'

/** Wraps a write past the stages with all that must be told afterwards. Call it inside a batch. */
export function bypass(
  engine: Engine,
  how: Bypass,
  work: (altered: Altered) => void,
  notice: Notice = { type: 'load' },
) {
  engine.notices.next(notice)
  const before = read(engine.root)
  const altered: Altered = new Map()
  work(altered)
  deriveAfter(engine, [engine.root], altered)
  engine.lifecycle.afterWrite(altered)
  for (const binding of engine.bindings.all) applyDefault(engine, binding)
  const seq = engine.scheduler.tick()
  recheckWatchers(engine, altered.keys(), seq)

  const differences = diff(before, read(engine.root))
  const paths = differences.map(([segments]) => formatPath(segments))
  if (paths.length && how !== 'echo') engine.record.count('replacements')
  engine.events.emitOutside(seq, how === 'reset' ? how : 'load', 'committed', () => ({
    paths,
    data: Object.fromEntries(differences.map(([, value], i) => [paths[i], value])),
  }))
  if ((how === 'reset' || how === 'load') && paths.length) publish(engine, paths, how)
  else if (altered.size) engine.commits.next()
}

/** Puts the owner's values in place, and ends all that was going on there. */
export function replaceValues(engine: Engine, entries: readonly Entry[], altered: Altered) {
  const { scheduler } = engine
  engine.lifecycle.overwrite(entries, (seq) => {
    for (const entry of entries) {
      const { slot, value, order, partial } = entry
      walk(slot, (each) => {
        setReordered(each, false)
        engine.dirty.delete(each)
        if (overrides(entry, each)) engine.forget(each)
      })
      write(slot, value, altered, order)
      stamp(slot, scheduler.tick(), seq, !partial)
      stampWithin(slot, scheduler.now)
      scheduler.notify(slot, true)
    }
  })
}

/** Replaces a value and its baseline, and forgets what the person has done there. */
function startOver(engine: Engine, slot: Slot, value: unknown, altered: Altered) {
  replaceValues(engine, [{ slot, value, time: engine.scheduler.now }], altered)
  setBaseline(slot, present(value), true)
  engine.fieldStates.resetWithin(slot)
  if (slot.parent) return
  engine.record.count('resets')
  engine.record.dropSends(() => true)
  engine.submission.reset()
}

export function reset(engine: Engine, slot: Slot) {
  const work = (altered: Altered) => {
    const { initial, parent } = slot
    const isRow = Array.isArray(parent?.value)
    if (isRow && initial === undefined && engine.record.conflicts.has(slot)) {
      return removeRow(engine, slot, altered)
    }
    // A row cannot be unset, or the list would have a hole.
    const isUnset = initial === undefined && !has(parent?.initial, slot.segment) && !isRow
    startOver(engine, slot, isUnset ? REMOVE : initial, altered)
  }
  engine.scheduler.run(() => bypass(engine, 'reset', work))
}

/** Takes the record's side about a row that it has removed. */
function removeRow(engine: Engine, row: Slot, altered: Altered) {
  const list = row.parent!
  const order = committedRows(list).filter((other) => other !== row)
  engine.submission.noteOrder(list)
  write(list, order.map(read), altered, order)
  setReordered(
    list,
    !same(
      list.initial,
      order.map(({ initial }) => initial),
    ),
  )
  for (const other of order) engine.dirty.add(other)
  stampWithin(engine.root, engine.scheduler.tick())
}

/** Replaces the data and the baseline. If it `isAnotherRecord`, a running submit is left to itself. */
export function load(engine: Engine, data: object, how: Bypass = 'load', isAnotherRecord = false) {
  const { record } = engine
  const work = (altered: Altered) => {
    startOver(engine, engine.root, data, altered)
    record.count('loads')
    record.setOlder([])
    if (!isAnotherRecord) return
    record.count('switches')
    engine.submission.end(undefined)
  }
  engine.scheduler.run(() => bypass(engine, how, work))
}
