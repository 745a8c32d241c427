import type { Outcome } from '../contract/stage.js'
import { diff } from '../data/diff.js'
import type { StageNode } from '../state/stage-tree.js'
import { bare, valueOf } from '../store/entry.js'
import { COMMITTED, resolve } from '../store/overlay.js'
import { lineage, read, type Slot } from '../store/slot.js'
import { isRawText, type Held, type Uncommitted } from './change.js'
import type { Engine } from './engine.js'

interface RetryOptions {
  /** They keep this age, and so do not overtake what was typed after them. */
  seq?: number
  /** Only `from` is asked, and what it passes is parked. */
  parks?: boolean
  settle?: (outcome: Outcome) => void
}

/** Proposes held or parked values again, from the stage `from` up. */
export function retry(
  engine: Engine,
  values: readonly Uncommitted[],
  from: StageNode,
  { seq, parks, settle }: RetryOptions = {},
) {
  const { lifecycle, stages } = engine
  const held = values.filter((value): value is Held => value.state === 'held')
  const change = lifecycle.create(
    { type: 'retry', edit: held.find(({ edit }) => edit)?.edit, then: parks ? 'park' : 'commit' },
    values.map(bare),
    parks ? [from] : stages.routeFrom(from),
    values[0]!.source,
    held.flatMap(({ approvals }) => approvals),
    seq,
  )
  for (const value of values) {
    if (value.state === 'parked' && value.settle) lifecycle.listen(change, value.settle)
  }
  if (settle) lifecycle.listen(change, settle)
  lifecycle.propose(change)
}

/** It is parked, or the stage that holds it has unmounted. */
const needsField = (value: Uncommitted) =>
  value.state === 'parked' || (value.state === 'held' && !value.at.isMounted)

/** Proposes again the values in and around a slot that were waiting for a field, if one is bound now. */
export function retryForField(engine: Engine, slot: Slot) {
  const { uncommitted, bindings, lifecycle } = engine
  for (const around of lineage(slot).slice(1).reverse()) {
    const value = uncommitted.entry(around)
    if (value && needsField(value) && !value.order && !bindings.find(around))
      takeApart(engine, value)
  }
  for (const value of uncommitted.within(slot)) {
    const binding = needsField(value) && bindings.find(value.slot)
    if (!binding || uncommitted.entry(value.slot) !== value) continue
    lifecycle.remove(value)
    retry(engine, [value], isRawText(value) ? binding.textNode : binding.node, { seq: value.seq })
  }
}

/** Fields have been bound inside a waiting object, and none to the whole of it. */
function takeApart({ lifecycle }: Engine, whole: Uncommitted) {
  const parts = diff(read(whole.slot), valueOf(whole))
  lifecycle.replace(
    whole,
    parts.map(([at, value]) => ({ slot: resolve(whole.slot, at, COMMITTED), value })),
  )
  if (!parts.length && whole.state === 'parked') whole.settle?.('committed')
}
