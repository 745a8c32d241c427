import { lineage, type Slot } from '../store/slot.js'
import { failure, type Answer } from './answer.js'
import { openCall } from './call.js'
import { checkedBy, isUpdate, wasBlocked, type Change, type Held } from './change.js'
import { blockUnconfirmed } from './confirm.js'
import type { Engine } from './engine.js'
import { recheckWatchers } from './recheck.js'
import { releaseRemovals } from './removals.js'
import { clearReplaced, emitAnswer, recordReports } from './reports.js'
import { retryForField } from './retry.js'
import { isOutdated } from './uncommitted.js'

/** Does what a stage answered. Returns whether anything goes on to the next one. */
export function obey(engine: Engine, change: Change, answer: Answer): boolean {
  const { lifecycle } = engine
  const { node, asked, memo } = answer.call
  const released = answer.passed === asked ? [] : releasedBy(engine, change, answer)
  if (blockUnconfirmed(engine, released)) {
    // The stage counted on those values, so it has to answer again without them.
    lifecycle.restart(change)
    return false
  }
  const isReview = change.entries.some(({ forReview }) => forReview)
  lifecycle.answered(change)
  emitAnswer(engine, change, answer)
  recordReports(engine, change, answer)
  hold(engine, change, answer)
  // What a recheck has found stands, whatever becomes of the values that the stage added.
  if (isReview) lifecycle.keepReports(change)

  let passed = isReview ? answer.passed.filter(({ forReview }) => !forReview) : answer.passed
  if (!passed.length) {
    lifecycle.end(change, isReview && !answer.blocked ? 'reviewed' : 'blocked')
    return false
  }
  if (change.hasWaited || released.length)
    passed = releaseRemovals(engine.uncommitted, passed, released)
  const approval = asked.length && node.stage!.confirm ? { node, entries: passed, memo } : undefined
  lifecycle.advance(change, passed, approval, released)
  return true
}

/** The held values that an answer passes on, beside those of the change itself. */
function releasedBy({ uncommitted }: Engine, change: Change, { passed }: Answer): Held[] {
  if (uncommitted.isEmpty) return []
  const own = new Set(change.entries.map(({ slot }) => slot))
  return passed.flatMap(({ slot, forReview }) => {
    const value = forReview || own.has(slot) ? undefined : uncommitted.entry(slot)
    return value?.state === 'held' ? value : []
  })
}

/** Fails a change that could not be committed. Its text is held, and a submit tries it again. */
export function abandon(engine: Engine, change: Change, cause: unknown) {
  if (change.phase.type === 'ended') return engine.scheduler.reportError(cause)
  const answer = failure(openCall(engine, change, engine.stages.top), cause)
  recordReports(engine, change, answer)
  hold(engine, change, answer)
  engine.lifecycle.end(change, 'failed')
}

function hold(engine: Engine, change: Change, { call: { node }, held, thrown }: Answer) {
  const entries = held.filter(({ forReview, slot }) => !forReview && !slot.gone)
  if (!entries.length) return
  engine.lifecycle.hold(change, entries, node, thrown)
  for (const entry of entries) {
    clearReplaced(engine, entry, change)
    if (!node.isMounted) engine.scheduler.run(() => retryForField(engine, entry.slot))
  }
  if (!isUpdate(change)) return
  const slots = entries.flatMap(({ slot }) => lineage(slot))
  recheckWatchers(engine, slots, change.seq, ({ author }) => author === node)
}

/** Does what a stage says after its first answer or, if `afterTimeOut`, after it was blocked for want of one. */
export function obeyLate(engine: Engine, answer: Answer, afterTimeOut: boolean) {
  const { lifecycle, uncommitted } = engine
  const { change, node, asked } = answer.call
  const { seq } = change
  const isWanted = ({ slot }: { slot: Slot }) => !isOutdated(uncommitted, slot, seq)
  const isOver = answer.thrown || wasBlocked(change)
  if ((isOver && !afterTimeOut) || (asked.length && !asked.some(isWanted))) return
  for (const issues of [answer.errors, answer.warnings]) {
    for (const slot of issues.keys()) if (!isWanted({ slot })) issues.delete(slot)
  }
  const passed = checkedBy(change) ? [] : answer.passed.filter(isWanted)
  const held = afterTimeOut && !checkedBy(change) ? answer.held.filter(isWanted) : []
  if (!passed.length && !held.length) return recordReports(engine, change, answer, true)

  const sequel = lifecycle.fork(change, [...passed, ...held], change.route.indexOf(node))
  if (obey(engine, sequel, { ...answer, passed, held })) lifecycle.restart(sequel)
}
