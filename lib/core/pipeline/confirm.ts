import { lineage, walk } from '../store/slot.js'
import { openCall } from './call.js'
import { Change, finish } from './change.js'
import { lift, type Claim } from './claims.js'
import { Context } from './context.js'
import type { Engine } from './engine.js'
import { emit } from './events.js'
import { setReport } from './notes.js'
import { recheckWatchers } from './watch.js'

/** Gives the last word to each stage that passed the change and has a `confirm`. */
export function isConfirmed(engine: Engine, change: Change) {
  const slots = new Set(change.entries.map(({ slot }) => slot))
  return [...new Set(change.passes)].every(({ mount, entries, memo }) => {
    const call = openCall(
      engine,
      change,
      mount,
      entries.filter(({ slot }) => slots.has(slot)),
    )
    call.memo = memo
    const ignore = () => {}
    const signal = () => new AbortController().signal
    const context = new Context(call, { block: ignore, warn: ignore, signal })
    const { stage } = mount
    if (!stage!.confirm || stage!.confirm(call.data, context) === true) return true
    emit(engine, change, 'blocked', mount)
    return false
  })
}

/**
 * Blocks the held values that a stage beneath would no longer pass, and says whether there were any.
 * Nobody could mend them, so they would stand in the way of other edits and of every submit.
 */
export function blockWithdrawn(engine: Engine, held: readonly Claim[]): boolean {
  let found = false
  for (const claim of held) {
    const { slot, passes, at, source } = claim
    if (!passes?.length) continue
    const route = passes.map(({ mount }) => mount)
    const change = new Change(engine, [claim], route, source)
    change.passes = [...passes]
    if (isConfirmed(engine, change)) continue
    found = true
    lift(engine, claim)
    walk(slot, ({ notes }) => notes?.has(at!) && setReport(engine, notes.get(at!)!))
    finish(engine, change, 'blocked')
    recheckWatchers(engine, lineage(slot), change.seq, ({ mount }) => mount === at)
  }
  return found
}
