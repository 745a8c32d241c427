import { isContainer } from '../data/value.js'
import { Change, propose } from '../pipeline/change.js'
import { reportError, turn, type Engine } from '../pipeline/engine.js'
import { lensBeneath, routeFrom, type Mount } from '../pipeline/mount.js'
import type { Outcome, Source } from '../pipeline/stage.js'
import { editFor } from '../pipeline/take-back.js'
import { assertReachable, toEntries, type Entry } from '../store/entry.js'
import { lineage, type Slot } from '../store/slot.js'
import { pathOf, stated, type Lens } from '../store/view.js'

export type Values = readonly (readonly [Slot, unknown])[]

export function assertNoEvent(value: unknown, path: string) {
  if (typeof (value as { preventDefault?: unknown } | null)?.preventDefault !== 'function') return
  throw new TypeError(
    `update() got an event for "${path}", not a value. Write onChange={(event) => update(event.target.value)}.`,
  )
}

/** Starts a change at `mount`. Its entries are worked out when its turn comes. */
export function send(
  engine: Engine,
  mount: Mount,
  source: Source,
  entriesFor: (lens: Lens, time: number) => readonly Entry[],
): Promise<Outcome> {
  return new Promise((settle) => {
    const { depth } = engine
    turn(engine, () => {
      try {
        engine.depth = depth
        const lens = lensBeneath(engine, mount)
        const entries = entriesFor(lens, engine.clock)
        for (const { slot, order } of entries) {
          if (source === 'input' && !order) engine.submission.edited?.add(slot)
          for (const at of lineage(slot))
            if (!at.visit?.reached) at.visit = { ...at.visit, reached: true }
        }
        if (!entries.length) return settle('committed')
        const change = new Change(engine, entries, routeFrom(engine, mount), source, settle)
        if (source === 'input') change.edit = editFor(engine, entries, lens)
        propose(engine, change)
      } catch (error) {
        reportError(engine, error)
        settle('failed')
      }
    })
  })
}

export function assertValues(values: Values, lens: Lens) {
  for (const [slot, value] of values) {
    if (typeof value === 'object') assertNoEvent(value, pathOf(slot, lens))
    assertReachable(slot, lens)
    if (!slot.parent && !isContainer(value) && typeof value !== 'function') {
      throw new TypeError(`The path "" is the whole form, which must be an object. Name a field.`)
    }
  }
}

/** Proposes values. A function among them is called with the value that it replaces. */
export function sendValues(engine: Engine, mount: Mount, source: Source, values: Values) {
  assertValues(values, lensBeneath(engine, mount))
  return send(engine, mount, source, (lens, time) => {
    if (!values.some(([, value]) => typeof value === 'function'))
      return toEntries(values, lens, time)
    const derived = new Set<Slot>()
    const results = values.map(([slot, value]) => {
      if (typeof value !== 'function') return [slot, value] as const
      derived.add(slot)
      return [slot, value(stated(slot, lens))] as const
    })
    return toEntries(results, lens, time).map((entry) =>
      derived.has(entry.slot) ? { ...entry, partial: true } : entry,
    )
  })
}
