import { Subscription } from 'rxjs'
import type { IssueInput } from '../issue.js'
import { overrides } from '../store/entry.js'
import { lineage, walk, type Slot } from '../store/slot.js'
import { detach, type Altered } from '../store/write.js'
import { finish, type Change, type Part } from './change.js'
import { lift } from './claims.js'
import { stir, type Engine } from './engine.js'
import { keepMine } from '../record/conflicts.js'
import { serves } from './off-page.js'
import type { Mount } from './mount.js'

export interface Report {
  readonly errors: readonly IssueInput[]
  readonly warnings: readonly IssueInput[]
  /** The change that it answers. */
  readonly seq: number
  /** For an error at another path than the change's own: the slots whose next change clears it. */
  readonly causes?: readonly Slot[]
  /** It explains a block. The value that stands is not at fault, so submit clears it. */
  readonly fleeting?: boolean
}

/** What one stage has to say, and to remember, about one slot. */
export interface Note {
  readonly mount: Mount
  readonly slot: Slot
  report?: Report
  memo?: Map<unknown, unknown>
  /** The slots that the stage read to judge this one, during change `seq`. */
  watch?: { readonly slots: readonly Slot[]; readonly seq: number }
  /** A second look that is under way. */
  probe?: Change
}

export function noteOf(engine: Engine, mount: Mount, slot: Slot): Note {
  let note = mount.notes.get(slot)
  if (!note) {
    note = { mount, slot }
    // An unmounted stage may still be finishing a change. Nothing would clean up after it.
    if (slot.gone || !serves(engine, mount, slot)) return note
    mount.notes.set(slot, note)
    ;(slot.notes ??= new Map()).set(mount, note)
  }
  return note
}

const isFiled = (note: Note) => note.mount.notes.get(note.slot) === note

export function setReport(engine: Engine, note: Note, report?: Report) {
  if (!isFiled(note) || !(report?.errors.length || report?.warnings.length)) report = undefined
  if (report === note.report) return
  note.report = report
  for (const reported of [engine.reported, note.mount.reported]) {
    reported[report ? 'add' : 'delete'](note)
  }
  note.mount.caused[report?.causes ? 'add' : 'delete'](note)
  stir(engine, note.slot)
}

export function setWatch(note: Note, watch?: Note['watch']) {
  const before = note.watch?.slots ?? []
  // Usually a stage reads what it read the last time.
  if (
    before.length &&
    before.length === watch?.slots.length &&
    before.every((slot, i) => slot === watch.slots[i])
  ) {
    return void (note.watch = watch)
  }
  for (const slot of before) slot.watchers?.delete(note)
  note.watch = isFiled(note) ? watch : undefined
  for (const slot of note.watch?.slots ?? []) (slot.watchers ??= new Set()).add(note)
}

/** Clears what was said of the values that an entry has replaced. */
export function clearStale(engine: Engine, entry: Part, { seq, source, again }: Change) {
  if (!again) keepMine(engine, entry)
  if (!engine.reported.size) return
  const clear = (note: Note | undefined) => {
    if (note?.report && note.report.seq < seq && !note.report.causes) setReport(engine, note)
  }
  walk(entry.slot, (slot) => {
    if (slot.notes && overrides(entry, slot)) slot.notes.forEach(clear)
  })
  for (const slot of lineage(entry.slot).slice(1, -1)) {
    for (const owner of [engine.server, engine.ground]) clear(owner.notes.get(slot))
  }
  // An error of the whole submit, such as a failed request, is about data that has now changed.
  if (!again && source !== 'server') clear(engine.server.notes.get(engine.root))
}

export function dropNote(engine: Engine, note: Note) {
  note.mount.notes.delete(note.slot)
  note.slot.notes?.delete(note.mount)
  setReport(engine, note)
  setWatch(note)
  if (note.probe) finish(engine, note.probe, 'superseded')
  note.memo?.forEach((value) => value instanceof Subscription && value.unsubscribe())
}

/** Tells subscribers of a write, and forgets the rows that it removed. */
export function announce(engine: Engine, altered: Altered) {
  for (const slot of altered.keys()) {
    stir(engine, slot)
    if (!slot.gone) continue
    slot.notes?.forEach((note) => dropNote(engine, note))
    engine.edited.delete(slot)
    engine.edits.delete(slot)
    engine.record.conflicts.delete(slot)
    const claim = engine.claims.entry(slot)
    if (claim) lift(engine, claim)
    if (claim?.change?.entries.every((entry) => entry.slot.gone)) {
      finish(engine, claim.change, 'superseded')
    }
  }
}

/** Forgets the new rows of row operations that came to nothing. */
export function sweepDrafts(engine: Engine, list: Slot) {
  const claim = engine.claims.entry(list)
  if (!list.drafts?.size || claim?.change) return
  const altered: Altered = new Map()
  const kept = new Set(claim?.order)
  for (const row of list.drafts) {
    if (!kept.has(row) && list.drafts.delete(row)) detach(row, altered)
  }
  announce(engine, altered)
}
