import { isContainer, same } from '../data/value.js'
import type { Edit } from '../state/edits.js'
import { overrides, pin, valueOf } from '../store/entry.js'
import { COMMITTED, pathOf } from '../store/overlay.js'
import { lineage, present, read, readOrRemove, type Slot } from '../store/slot.js'
import { stamp, stampWithin, write, type Altered } from '../store/write.js'
import { editOf, type Change, type Uncommitted } from './change.js'
import { deriveAfter } from './derive.js'
import type { Engine } from './engine.js'
import { detailsOf, type Written } from './events.js'
import { publish } from './publish.js'
import { recheckWatchers } from './recheck.js'

/** Ends the edits of the fields that `concerns` picks. */
export function endEdits(engine: Engine, concerns: (slot: Slot) => boolean = () => true) {
  engine.scheduler.run(() => {
    for (const edit of engine.edits.open.values()) {
      if (!concerns(edit.slot)) continue
      engine.edits.end(edit)
      closeEdit(engine, edit)
    }
  })
}

/** Call it when a change has ended: a slow rule may have answered for an edit that ended before. */
export function closeEditOf(engine: Engine, change: Change) {
  const edit = editOf(change)
  if (edit && engine.edits.isEnding(edit)) engine.scheduler.run(() => closeEdit(engine, edit))
}

/** Once an edit has ended and its last text has an answer, takes it back if that text is held. */
function closeEdit(engine: Engine, edit: Edit) {
  const { slot } = edit
  if (!engine.edits.isEnding(edit)) return
  const text = lineage(slot)
    .map((at) => engine.uncommitted.entry(at))
    .find((value) => value && overrides(value, slot))
  const isUnderWay = [...engine.lifecycle.underWay].some((change) => editOf(change) === edit)
  if (text?.state === 'pending' || isUnderWay) return
  engine.edits.close(slot)
  if (text) takeBack(engine, edit, text)
}

function takeBack(engine: Engine, edit: Edit, text: Uncommitted) {
  const [typed, time] = [valueOf(text), engine.scheduler.tick()]
  const altered: Altered = new Map()
  const writes: Written[] = []
  const putBack = (slot: Slot, value: unknown) => {
    writes.push({ path: pathOf(slot, COMMITTED), value, before: readOrRemove(slot) })
    write(slot, value, altered)
    stamp(slot, time, 0, !!slot.written?.whole)
    stampWithin(slot, time)
    engine.dirty.add(slot)
  }
  for (const [slot, { after }] of edit.writes) {
    const [now, before] = [read(slot), edit.valueBefore(slot)]
    // Where the value is not the edit's last, something else has written it since.
    if (!slot.gone && same(now, present(after)) && !same(now, present(before)))
      putBack(slot, before)
  }
  for (const [slot, before] of edit.made) {
    const value = read(slot)
    if (isContainer(value) && !Object.keys(value).length) putBack(slot, before)
  }
  writes.push(...deriveAfter(engine, [...edit.writes.keys()], altered))
  // The held text stays as typed, and does not take in these writes.
  pin(text, typed, engine.scheduler.now)
  engine.notices.next({ type: 'takenBack', edit })
  if (!writes.length) return

  engine.lifecycle.afterWrite(altered)
  engine.events.emitOutside(time, 'input', 'committed', () => detailsOf(writes))
  recheckWatchers(
    engine,
    altered.keys(),
    time,
    (note) => note.slot !== text.slot || note.author !== text.at,
  )
  publish(
    engine,
    writes.map(({ path }) => path),
    'input',
    altered,
  )
}
