import type { IssueInput } from '../issue.js'
import { SUBMIT, type Note } from '../state/notes.js'
import { overrides } from '../store/entry.js'
import { pathOf } from '../store/overlay.js'
import { isWithin, lineage, walk, type Slot } from '../store/slot.js'
import type { Answer } from './answer.js'
import { checkedBy, isUpdate, type Change, type Part } from './change.js'
import { describe } from './describe.js'
import type { Engine } from './engine.js'

/** Tells `events$` what a stage has answered. */
export function emitAnswer(engine: Engine, change: Change, answer: Answer) {
  const { events } = engine
  const { call, blocked, passed } = answer
  const hasPassed = passed.length || !call.asked.length
  const outcome = !isEmpty(answer.errors) && !blocked ? 'failed' : hasPassed ? 'passed' : 'blocked'
  const pathTo = (slot: Slot) => pathOf(slot, call.overlay)
  events.emit(change, outcome, call.node, () => ({
    passed: events.patchOf(passed),
    errors: Object.fromEntries(
      [...answer.errors].flatMap(([slot, [first]]) =>
        first ? [[pathTo(slot), describe(engine, slot, first).message]] : [],
      ),
    ),
    ...(blocked?.length && { paths: blocked.map(pathTo) }),
  }))
}

function isEmpty(issues: ReadonlyMap<Slot, readonly IssueInput[]>) {
  for (const some of issues.values()) if (some.length) return false
  return true
}

/**
 * Replaces the stage's errors and warnings, at the paths that it was asked about or spoke of. A `late`
 * answer, one after the first, only adds to them.
 */
export function recordReports(engine: Engine, change: Change, answer: Answer, late?: boolean) {
  const { notes } = engine
  const { call, errors, warnings, blocked } = answer
  const { node } = call
  if (!notes.by(node).reported.size && isEmpty(errors) && isEmpty(warnings)) return
  const asked = call.asked.map(({ slot }) => slot)
  const own = new Set([...asked, ...answer.passed.map(({ slot }) => slot)])
  const replaced = new Set<Slot>(blocked || late ? [] : own)
  for (const { slot, report } of blocked || late ? [] : notes.by(node).caused) {
    if (report!.causes!.some((cause) => own.has(cause))) replaced.add(slot)
  }
  for (const slot of new Set([...replaced, ...errors.keys(), ...warnings.keys()])) {
    if (!notes.find(node, slot) && !errors.get(slot)?.length && !warnings.get(slot)?.length)
      continue
    const note = notes.open(node, slot)
    const before = note.report
    if (late && before && before.seq > change.seq) continue
    const kept = replaced.has(slot) ? undefined : before
    // A stage that watches a path, or holds it, will clear its error itself. Any other error would stick.
    const isLookedAfter = own.has(slot) || note.watch || engine.uncommitted.entry(slot)?.at === node
    notes.setReport(note, {
      errors: errors.get(slot) ?? kept?.errors ?? [],
      warnings: warnings.get(slot) ?? kept?.warnings ?? [],
      seq: change.seq,
      causes: isLookedAfter || checkedBy(change) ? undefined : asked,
      explainsBlock: !!blocked,
    })
    const after = note.report
    if (blocked) continue
    engine.lifecycle.onBlock(
      change,
      slot,
      () => note.report === after && notes.setReport(note, before),
    )
  }
}

/** Clears the errors and the conflicts of the values that an entry has replaced. */
export function clearReplaced(engine: Engine, entry: Part, change: Change) {
  const { notes, record, stages, root } = engine
  // To edit a value once more is to choose it over the record's.
  for (const slot of isUpdate(change) && record.conflicts.size ? record.conflicts : []) {
    const isReplaced = isWithin(slot, entry.slot) && overrides(entry, slot)
    if (isReplaced || isWithin(entry.slot, slot)) record.dropConflict(slot)
  }
  if (!notes.reported.size) return
  const clear = (note: Note | undefined) => {
    if (note?.report && note.report.seq < change.seq && !note.report.causes) notes.setReport(note)
  }
  walk(
    entry.slot,
    (slot) => notes.at(slot) && overrides(entry, slot) && notes.at(slot)!.forEach(clear),
  )
  for (const slot of lineage(entry.slot).slice(1, -1)) {
    for (const author of [SUBMIT, stages.top]) clear(notes.find(author, slot))
  }
  // An error of the whole submit, such as a failed request, is about data that has now changed.
  if (isUpdate(change) && change.source !== 'server') clear(notes.find(SUBMIT, root))
}
