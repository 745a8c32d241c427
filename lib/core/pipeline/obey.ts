import { reclaim } from './bindings.js'
import { describe } from './describe.js'
import { lineage, type Slot } from '../store/slot.js'
import { pathOf } from '../store/view.js'
import { failure, type Answer } from './answer.js'
import { openCall } from './call.js'
import { finish, fork, restart, type Change } from './change.js'
import { displace, isOutdated, place, withdraw } from './claims.js'
import { turn, type Engine } from './engine.js'
import { emit, patchOf } from './events.js'
import { clearStale, noteOf, setReport } from './notes.js'
import { recheckWatchers } from './watch.js'

/** Does what a stage answered. Returns whether anything goes on to the next one. */
export function obey(engine: Engine, change: Change, answer: Answer): boolean {
  const { mount, asked } = answer.call
  const probing = change.entries.some(({ probe }) => probe)
  for (const { slot } of change.entries) {
    const note = mount.notes.get(slot)
    if (note?.probe === change) note.probe = undefined
  }
  announceAnswer(engine, change, answer)
  record(engine, change, answer)
  hold(engine, change, answer)
  // A second look's errors stand, whatever becomes of the values that it added.
  if (probing) change.undo = []

  const passed = answer.passed.filter(({ probe }) => !probe)
  if (!passed.length) {
    finish(engine, change, probing && !answer.blocked ? 'committed' : 'blocked')
    return false
  }
  if (asked.length && mount.stage!.confirm)
    change.passes.push({ mount, entries: passed, memo: answer.call.memo })
  for (const { slot } of passed) {
    // A released value still owes a last word to the stages that it passed long ago.
    const { passes } = engine.claims.entry(slot) ?? {}
    if (!passes || asked.some((entry) => entry.slot === slot)) continue
    change.passes.push(...passes)
    change.waited = true
  }
  change.entries = passed
  change.step++
  return true
}

/** Fails a change that could not be committed. Its text is kept, and submit tries it again. */
export function abandon(engine: Engine, change: Change, cause: unknown) {
  const answer = failure(openCall(engine, change, engine.ground), cause)
  record(engine, change, answer)
  hold(engine, change, answer)
  finish(engine, change, 'failed')
}

export function announceAnswer(engine: Engine, change: Change, answer: Answer) {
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

/** Replaces the stage's errors and warnings, at the paths that it was asked about or spoke of. */
export function record(engine: Engine, change: Change, answer: Answer, late?: boolean) {
  const { call, errors, warnings, blocked } = answer
  const { mount } = call
  const asked = call.asked.map(({ slot }) => slot)
  const own = new Set([...asked, ...answer.passed.map(({ slot }) => slot)])
  const replaced = new Set<Slot>(blocked || late ? [] : own)
  if (!blocked && !late) {
    for (const { slot, report } of mount.reported) {
      if (report!.causes?.some((cause) => own.has(cause))) replaced.add(slot)
    }
  }
  for (const slot of new Set([...replaced, ...errors.keys(), ...warnings.keys()])) {
    if (!mount.notes.has(slot) && !errors.get(slot)?.length && !warnings.get(slot)?.length) continue
    const note = noteOf(mount, slot)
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

/** Keeps what a stage failed on show, uncommitted. */
export function hold(engine: Engine, change: Change, { call, held, thrown }: Answer) {
  const entries = held.filter(({ probe, slot }) => !probe && !slot.gone)
  if (!entries.length) return
  const { seq, source } = change
  const at = call.mount
  change.failed = true
  withdraw(engine, change)
  displace(engine, change, entries)
  for (const entry of entries) {
    place(engine, {
      ...entry,
      seq,
      source,
      at,
      thrown,
      passes: [...change.passes],
      change: undefined,
    })
    clearStale(engine, entry, seq)
    if (at.dead) turn(engine, () => reclaim(engine, entry.slot))
  }
  if (!change.again)
    recheckWatchers(
      engine,
      entries.flatMap(({ slot }) => lineage(slot)),
      seq,
      at,
    )
}

/** An answer after the first, or after the change was blocked for want of one. */
export function obeyLate(engine: Engine, answer: Answer, lapsed: boolean) {
  const { change, mount, asked } = answer.call
  const wanted = ({ slot }: { slot: Slot }) => !isOutdated(engine, slot, change.seq)
  const dropped = !lapsed && change.outcome === 'blocked'
  if (dropped || (answer.thrown && !lapsed) || (asked.length && !asked.some(wanted))) return
  for (const issues of [answer.errors, answer.warnings]) {
    for (const slot of issues.keys()) if (!wanted({ slot })) issues.delete(slot)
  }
  const passed = change.checks ? [] : answer.passed.filter(wanted)
  const held = lapsed && !change.checks ? answer.held.filter(wanted) : []
  if (!passed.length && !held.length) return record(engine, change, answer, true)

  const again = fork(engine, change, [...passed, ...held])
  again.step = change.route.indexOf(mount)
  if (obey(engine, again, { ...answer, passed, held })) restart(engine, again)
}
