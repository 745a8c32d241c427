import type { Difference } from '../data/diff.js'
import type { Segment } from '../data/path.js'
import { idOf } from '../data/rows.js'
import { assertData, isList, own, setPaths } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { assertReachable } from '../store/assert.js'
import { setBaseline } from '../store/baseline.js'
import type { Entry } from '../store/entry.js'
import { COMMITTED, resolve } from '../store/overlay.js'
import { addNewRow, lineage, read, type Slot } from '../store/slot.js'
import { toEntry } from '../store/to-entries.js'
import type { Altered } from '../store/write.js'
import { bypass, replaceValues } from './load.js'

/** Where a slot is in the baseline, whose rows may be in another order. A new row is nowhere. */
function pathInBaseline(slot: Slot): Segment[] | undefined {
  const line = lineage(slot).slice(0, -1).reverse()
  const at = line.map(({ parent, initial, segment }) =>
    parent!.reordered && isList(parent!.initial) ? parent!.initial.indexOf(initial) : segment,
  )
  return at.includes(-1) ? undefined : at
}

/** A list is loaded row by row, so that what goes on in the rows that stay the same is left alone. */
function entryFor(slot: Slot, value: unknown, time: number): Entry {
  const entry = toEntry(slot, value, COMMITTED, time)
  // A row with another id than the one that stood there is a new row, without that one's text.
  const keep = (row: Slot, i: number) =>
    idOf(read(row)) === idOf(own(value, i)) ? row : addNewRow(slot, own(value, i))
  return { ...entry, order: entry.order?.map(keep) }
}

/** Loads some paths, and leaves the edits elsewhere as they are. */
export function loadPaths(engine: Engine, news: readonly Difference[]) {
  const { root, scheduler } = engine
  const located = () => news.map(([at, value]) => [resolve(root, at, COMMITTED), value] as const)
  for (const [slot, value] of located()) {
    if (slot === root) assertData(value, 'The data to load')
    assertReachable(slot, COMMITTED)
  }
  const work = (altered: Altered) => {
    const all = located()
    const initials = all.flatMap(([slot, value]): Difference[] => {
      const at = pathInBaseline(slot)
      return at ? [[at, value]] : []
    })
    replaceValues(
      engine,
      all.map(([slot, value]) => entryFor(slot, value, scheduler.now)),
      altered,
    )
    setBaseline(root, setPaths(root.initial, initials), false)
    engine.record.dropSends(({ succeeded }) => succeeded)
  }
  // Inside a batch, a store is answering one of the form's own changes.
  const how = scheduler.steps ? 'echo' : 'follow'
  scheduler.run(() => bypass(engine, how, work))
}
