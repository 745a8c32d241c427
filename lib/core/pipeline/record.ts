import type { IssueInput } from '../issue.js'
import type { Slot } from '../store/slot.js'
import { pathOf } from '../store/view.js'
import type { Answer } from './answer.js'
import type { Change } from './change.js'
import { describe } from './describe.js'
import type { Engine } from './engine.js'
import { emit, patchOf } from './events.js'
import { noteOf, setReport } from './notes.js'

export function announceAnswer(engine: Engine, change: Change, answer: Answer) {
  if (!engine.events.observed) return
  const { call, blocked } = answer
  const errors = [...answer.errors].filter(([, issues]) => issues.length)
  const outcome =
    errors.length && !blocked
      ? 'failed'
      : answer.passed.length || !call.asked.length
        ? 'passed'
        : 'blocked'
  emit(engine, change, outcome, call.mount, () => ({
    passed: patchOf(engine, answer.passed),
    errors: Object.fromEntries(
      errors.map(([slot, [first]]) => [
        pathOf(slot, call.lens),
        describe(engine, slot, first!).message,
      ]),
    ),
    ...(blocked?.length && { paths: blocked.map((slot) => pathOf(slot, call.lens)) }),
  }))
}

function isSilent(issues: ReadonlyMap<Slot, readonly IssueInput[]>) {
  for (const some of issues.values()) if (some.length) return false
  return true
}

/** Replaces the stage's errors and warnings, at the paths that it was asked about or spoke of. */
export function record(engine: Engine, change: Change, answer: Answer, late?: boolean) {
  const { call, errors, warnings, blocked } = answer
  const { mount } = call
  if (!mount.reported.size && isSilent(errors) && isSilent(warnings)) return
  const asked = call.asked.map(({ slot }) => slot)
  const own = new Set([...asked, ...answer.passed.map(({ slot }) => slot)])
  const replaced = new Set<Slot>(blocked || late ? [] : own)
  if (!blocked && !late) {
    for (const { slot, report } of mount.caused) {
      if (report!.causes!.some((cause) => own.has(cause))) replaced.add(slot)
    }
  }
  for (const slot of new Set([...replaced, ...errors.keys(), ...warnings.keys()])) {
    if (!mount.notes.has(slot) && !errors.get(slot)?.length && !warnings.get(slot)?.length) continue
    const note = noteOf(engine, mount, slot)
    const before = note.report
    if (late && before && before.seq > change.seq) continue
    const kept = replaced.has(slot) ? undefined : before
    // A stage that watches a path, or holds it, looks after its error. Any other would stick.
    const managed = own.has(slot) || note.watch || engine.claims.entry(slot)?.at === mount
    setReport(engine, note, {
      errors: errors.get(slot) ?? kept?.errors ?? [],
      warnings: warnings.get(slot) ?? kept?.warnings ?? [],
      seq: change.seq,
      causes: managed || change.checks ? undefined : asked,
      fleeting: !!blocked,
    })
    const after = note.report
    if (blocked) continue
    change.undo.push([slot, () => note.report === after && setReport(engine, note, before)])
  }
}
