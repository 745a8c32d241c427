import { diff } from '../data/diff.js'
import { isContainer, isPlain, REMOVE } from '../data/value.js'
import { bindingFor } from '../pipeline/bindings.js'
import { Change, finish, propose } from '../pipeline/change.js'
import { displace, group, place } from '../pipeline/claims.js'
import { reportError, turn, type Engine } from '../pipeline/engine.js'
import { lensBeneath, routeFrom, type Mount } from '../pipeline/mount.js'
import type { Outcome, Source } from '../pipeline/stage.js'
import { assertReachable, toEntries, type Entry } from '../store/entry.js'
import { lineage, read, type Slot } from '../store/slot.js'
import { COMMITTED, pathOf, resolve, stated, type Lens } from '../store/view.js'

/** Where a component, or the owner, stands in a form. */
export interface Place {
  readonly engine: Engine
  readonly scope: Slot
  /** The nearest stage above. */
  readonly mount: Mount
}

export type Values = readonly (readonly [Slot, unknown])[]

export const lensAt = ({ engine, mount }: Place) => lensBeneath(engine, mount)

export const slotAt = (place: Place, path: string) => resolve(place.scope, path, lensAt(place))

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
        const entries = entriesFor(lensBeneath(engine, mount), engine.clock)
        for (const slot of entries.flatMap((entry) => lineage(entry.slot))) {
          if (!slot.visit?.reached) slot.visit = { ...slot.visit, reached: true }
        }
        if (!entries.length) return settle('committed')
        settle(propose(engine, new Change(engine, entries, routeFrom(engine, mount), source)))
      } catch (error) {
        reportError(engine, error)
        settle('failed')
      }
    })
  })
}

function assertValues(values: Values, lens: Lens) {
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
  const isUpdater = (value: unknown): value is (previous: unknown) => unknown =>
    typeof value === 'function'
  const derived = new Set(values.flatMap(([slot, value]) => (isUpdater(value) ? slot : [])))
  return send(engine, mount, source, (lens, time) =>
    toEntries(
      values.map(([slot, value]) => [slot, isUpdater(value) ? value(stated(slot, lens)) : value]),
      lens,
      time,
    ).map((entry) => (derived.has(entry.slot) ? { ...entry, partial: true } : entry)),
  )
}

/**
 * Proposes each value from the field or list that is bound to it. The others wait for one, shown
 * meanwhile only if `shownAt` is given.
 */
export async function replay(engine: Engine, source: Source, values: Values, shownAt?: Mount) {
  const bound = new Map<Mount, [Slot, unknown][]>()
  const outcomes: Promise<Outcome>[] = []
  const route = (slot: Slot, value: unknown) => {
    const binding = bindingFor(slot)
    if (binding) return group(bound, binding.mount, [slot, value])
    const before = read(slot)
    for (const [segments, part] of diff(before, value === REMOVE && isPlain(before) ? {} : value)) {
      if (segments.length) route(resolve(slot, segments, COMMITTED), part)
      else outcomes.push(wait(engine, source, slot, part, shownAt))
    }
  }
  await new Promise<void>((done) =>
    turn(engine, () => {
      done()
      for (const [slot, value] of values) route(slot, value)
      for (const [mount, some] of bound) outcomes.push(sendValues(engine, mount, source, some))
    }),
  )
  return (await Promise.all(outcomes)).find((outcome) => outcome !== 'committed') ?? 'committed'
}

function wait(engine: Engine, source: Source, slot: Slot, value: unknown, at?: Mount) {
  const change = new Change(engine, toEntries([[slot, value]], COMMITTED, engine.clock), [], source)
  const { entries, seq } = change
  displace(engine, change, entries)
  const outcome = new Promise<Outcome>((settle) =>
    place(engine, { ...entries[0]!, seq, source, at, settle }),
  )
  finish(engine, change, 'committed')
  return outcome
}

/** Both public forms: `(path, value, options)` and `(patch, options)`. */
export function update(
  place: Place,
  usualSource: Source,
  target: unknown,
  rest: unknown[],
): Promise<Outcome> {
  const { engine, mount } = place
  const single = typeof target === 'string'
  if (!single) assertNoEvent(target, '…')
  if (single ? !rest.length : !isPlain(target)) {
    const got = single ? `the path "${target}" and no value` : typeof target
    throw new TypeError(
      `update() got ${got}. Call update(path, value) or update({ [path]: value }).`,
    )
  }
  const { source = usualSource } = (rest[single ? 1 : 0] ?? {}) as { source?: Source }
  const patch = single ? [[target, rest[0]] as const] : Object.entries(target as object)
  const values = patch.map(([path, value]) => [slotAt(place, path), value] as const)
  if (source !== 'history') return sendValues(engine, mount, source, values)
  assertValues(values, lensAt(place))
  return replay(engine, source, values)
}
