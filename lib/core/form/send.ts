import { advice } from '../advice.js'
import type { Outcome, Source } from '../contract/stage.js'
import { isContainer, same } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { overlayBeneath } from '../pipeline/uncommitted.js'
import type { StageNode } from '../state/stage-tree.js'
import { assertReachable } from '../store/assert.js'
import type { Entry } from '../store/entry.js'
import { pathOf, stated, view, type Overlay } from '../store/overlay.js'
import type { Slot } from '../store/slot.js'
import { toEntries } from '../store/to-entries.js'

export type Values = readonly (readonly [Slot, unknown])[]

export function assertNoEvent(value: unknown, path: string) {
  if (typeof (value as { preventDefault?: unknown } | null)?.preventDefault !== 'function') return
  throw new TypeError(`update() got an event for "${path}", not a value.${advice('event')}`)
}

/** The edit that typed values belong to, if they alter one field. */
function editFor({ edits }: Engine, entries: readonly Entry[], overlay: Overlay) {
  const altered =
    entries.length > 1 ? entries.filter((it) => !same(it.value, view(it.slot, overlay))) : entries
  return altered.length === 1 && !altered[0]!.order ? edits.forKey(altered[0]!.slot) : undefined
}

/** Starts a change at `node`. Its entries are worked out when its step of the batch runs. */
export function send(
  engine: Engine,
  node: StageNode,
  source: Source,
  entriesFor: (overlay: Overlay, time: number) => readonly Entry[],
  restated?: ReadonlySet<Slot>,
): Promise<Outcome> {
  return new Promise((settle) => {
    const { scheduler, lifecycle } = engine
    scheduler.runAt(scheduler.depth, () => {
      try {
        const overlay = overlayBeneath(engine.uncommitted, node)
        const entries = entriesFor(overlay, engine.scheduler.now)
        for (const { slot, order } of entries) {
          if (source === 'input' && !order) engine.submission.noteEdit(slot)
          engine.fieldStates.reach(slot)
          for (const row of (order && slot.newRows) ?? []) {
            engine.fieldStates.set(row, { addedAfter: engine.submission.count })
          }
        }
        if (!entries.length) return settle('committed')
        const edit = source === 'input' ? editFor(engine, entries, overlay) : undefined
        const change = lifecycle.create(
          { type: 'update', edit, restated },
          entries,
          engine.stages.routeFrom(node),
          source,
        )
        lifecycle.listen(change, settle)
        lifecycle.propose(change)
      } catch (error) {
        engine.scheduler.reportError(error)
        settle('failed')
      }
    })
  })
}

export function assertValues(values: Values, overlay: Overlay) {
  for (const [slot, value] of values) {
    if (typeof value === 'object') assertNoEvent(value, pathOf(slot, overlay))
    assertReachable(slot, overlay)
    if (!slot.parent && !isContainer(value) && typeof value !== 'function') {
      throw new TypeError(`The path "" is the whole form, which must be an object. Name a field.`)
    }
  }
}

/** Proposes values. A function among them is called with the value that it replaces. */
export function sendValues(engine: Engine, node: StageNode, source: Source, values: Values) {
  assertValues(values, overlayBeneath(engine.uncommitted, node))
  return send(engine, node, source, (overlay, time) => {
    if (!values.some(([, value]) => typeof value === 'function'))
      return toEntries(values, overlay, time)
    const derived = new Set<Slot>()
    const results = values.map(([slot, value]) => {
      if (typeof value !== 'function') return [slot, value] as const
      derived.add(slot)
      return [slot, value(stated(slot, overlay))] as const
    })
    return toEntries(results, overlay, time).map((entry) =>
      derived.has(entry.slot) ? { ...entry, partial: true } : entry,
    )
  })
}
