import { group } from '../data/rows.js'
import { diff } from '../data/diff.js'
import { isList, isPlain, REMOVE, same } from '../data/value.js'
import { bindingFor } from '../pipeline/bindings.js'
import { Change, finish } from '../pipeline/change.js'
import { displace, place } from '../pipeline/claims.js'
import { turn, type Engine } from '../pipeline/engine.js'
import type { Mount } from '../pipeline/mount.js'
import type { Outcome, Source } from '../pipeline/stage.js'
import { hasBindings } from '../pipeline/off-page.js'
import { toEntries } from '../store/entry.js'
import { read, type Slot } from '../store/slot.js'
import { COMMITTED, resolve } from '../store/view.js'
import { sendValues, type Values } from './send.js'

export interface ReplayOptions {
  /** The values are raw text, for their fields' `parse`. */
  typed?: boolean
  /** A value that nothing is bound to starts at the form's own stages, and does not wait. */
  direct?: boolean
  /** What waits is on show meanwhile, as if held here. */
  shownAt?: Mount
}

/** Proposes each value from the field or list that is bound to it. The others wait for one. */
export async function replay(
  engine: Engine,
  source: Source,
  values: Values,
  options: ReplayOptions = {},
) {
  const bound = new Map<Mount, [Slot, unknown][]>()
  const outcomes: Promise<Outcome>[] = []
  const route = (slot: Slot, value: unknown) => {
    const binding = bindingFor(slot)
    if (binding)
      return group(bound, options.typed ? binding.entrance : binding.mount, [slot, value])
    if (options.direct && !hasBindings(slot)) return group(bound, engine.ground, [slot, value])
    const before = read(slot)
    // Taken apart, the rows' cells would commit and the ids that no field shows would not.
    const whole =
      options.typed ||
      (isList(value) && !options.shownAt && !hasBindings(slot) && !same(before, value))
    const parts = whole
      ? [[[], value] as const]
      : diff(before, value === REMOVE && isPlain(before) ? {} : value)
    for (const [segments, part] of parts) {
      if (segments.length) route(resolve(slot, segments, COMMITTED), part)
      else if (options.direct) group(bound, engine.ground, [slot, part])
      else outcomes.push(wait(engine, source, slot, part, options))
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

function wait(
  engine: Engine,
  source: Source,
  slot: Slot,
  value: unknown,
  { typed, shownAt }: ReplayOptions,
) {
  const change = new Change(engine, toEntries([[slot, value]], COMMITTED, engine.clock), [], source)
  const { entries, seq } = change
  displace(engine, change, entries)
  const outcome = new Promise<Outcome>((settle) =>
    place(engine, { ...entries[0]!, seq, source, at: shownAt, typed, settle }),
  )
  finish(engine, change, 'committed')
  return outcome
}
