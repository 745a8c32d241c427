import { bare } from '../store/entry.js'
import { lineage, type Slot } from '../store/slot.js'
import { failure, type Answer } from './answer.js'
import { reclaim } from './bindings.js'
import { openCall } from './call.js'
import { finish, fork, restart, type Change } from './change.js'
import { displace, isOutdated, place, withdraw, type Claim } from './claims.js'
import { blockWithdrawn } from './confirm.js'
import { turn, type Engine } from './engine.js'
import { clearStale } from './notes.js'
import { announceAnswer, record } from './record.js'
import { recheckWatchers } from './watch.js'

/** Does what a stage answered. Returns whether anything goes on to the next one. */
export function obey(engine: Engine, change: Change, answer: Answer): boolean {
  const { mount, asked } = answer.call
  const released = answer.passed === asked ? [] : releasedBy(engine, change, answer)
  if (blockWithdrawn(engine, released)) {
    // The answer took those values for granted.
    restart(engine, change)
    return false
  }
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
  // A released value still owes a last word to the stages that it passed before it was held.
  for (const { passes } of released) {
    change.passes.push(...passes!)
    change.waited = true
  }
  change.entries = passed
  change.step++
  return true
}

/** The held values that an answer passes on, beside those of the change itself. */
function releasedBy(engine: Engine, change: Change, { passed }: Answer): Claim[] {
  const own = new Set(change.entries.map(({ slot }) => slot))
  return passed.flatMap(({ slot, probe }) => {
    const claim = probe || own.has(slot) ? undefined : engine.claims.entry(slot)
    return claim?.passes && !claim.change ? claim : []
  })
}

/** Fails a change that could not be committed. Its text is kept, and submit tries it again. */
export function abandon(engine: Engine, change: Change, cause: unknown) {
  const answer = failure(openCall(engine, change, engine.ground), cause)
  record(engine, change, answer)
  hold(engine, change, answer)
  finish(engine, change, 'failed')
}

/** Keeps what a stage failed on show, uncommitted. */
export function hold(engine: Engine, change: Change, { call, held, thrown }: Answer) {
  const entries = held.filter(({ probe, slot }) => !probe && !slot.gone)
  if (!entries.length) return
  const { seq, source, edit } = change
  const at = call.mount
  const passes = [...change.passes]
  change.failed = true
  withdraw(engine, change)
  displace(engine, change, entries)
  for (const entry of entries) {
    place(engine, Object.assign(bare(entry), { seq, source, at, thrown, passes, edit }))
    clearStale(engine, entry, change)
    if (at.dead) turn(engine, () => reclaim(engine, entry.slot))
  }
  if (!change.again)
    recheckWatchers(
      engine,
      entries.flatMap(({ slot }) => lineage(slot)),
      seq,
      ({ mount }) => mount === at,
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
