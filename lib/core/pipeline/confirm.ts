import { lineage, walk } from '../store/slot.js'
import { openCall } from './call.js'
import type { Change, Held } from './change.js'
import { contextWithoutAnswer } from './context.js'
import type { Engine } from './engine.js'
import { recheckWatchers } from './recheck.js'

/** Permissions may have changed while a change waited, so this calls each `confirm` that it has passed. */
export function isConfirmed(engine: Engine, change: Change) {
  const slots = new Set(change.entries.map(({ slot }) => slot))
  return [...new Set(change.approvals)].every(({ node, entries, memo }) => {
    const call = openCall(
      engine,
      change,
      node,
      entries.filter(({ slot }) => slots.has(slot)),
    )
    call.memo = memo
    const { confirm } = node.stage!
    if (!confirm || confirm.call(node.stage, call.data, contextWithoutAnswer(call)) === true)
      return true
    engine.events.emit(change, 'blocked', node)
    return false
  })
}

/**
 * Blocks the held values that a stage beneath would no longer pass, and says whether there were any.
 * Nobody could mend them, so they would stand in the way of other edits and of every submit.
 */
export function blockUnconfirmed(engine: Engine, values: readonly Held[]): boolean {
  const { lifecycle, notes } = engine
  let found = false
  for (const value of values) {
    const { slot, approvals, at, source } = value
    if (!approvals.length) continue
    const route = approvals.map(({ node }) => node)
    const change = lifecycle.create({ type: 'confirm' }, [value], route, source, approvals)
    if (isConfirmed(engine, change)) continue
    found = true
    lifecycle.remove(value)
    walk(slot, (each) => notes.find(at, each) && notes.setReport(notes.find(at, each)!))
    lifecycle.end(change, 'blocked')
    recheckWatchers(engine, lineage(slot), change.seq, ({ author }) => author === at)
  }
  return found
}
