import type { Outcome, Source } from '../contract/stage.js'
import { diff } from '../data/diff.js'
import { group } from '../data/rows.js'
import { isList, isPlain, REMOVE, same } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import type { StageNode } from '../state/stage-tree.js'
import { COMMITTED, resolve } from '../store/overlay.js'
import { read, type Slot } from '../store/slot.js'
import { toEntries } from '../store/to-entries.js'
import { sendValues, type Values } from './send.js'

export interface ReplayOptions {
  /** The values are raw text, for their fields' `parse`. */
  typed?: boolean
  /** A value that nothing is bound to starts at the form's own stages, and does not wait. */
  direct?: boolean
  /** A value that nothing is bound to goes the way of this slot's field, and does not wait. */
  beside?: Slot
  /** What is parked is on show meanwhile. */
  visible?: boolean
}

/** Proposes each value from the field or list that is bound to it. The others are parked until one is. */
export async function replay(
  engine: Engine,
  source: Source,
  values: Values,
  options: ReplayOptions = {},
) {
  const bound = new Map<StageNode, [Slot, unknown][]>()
  const outcomes: Promise<Outcome>[] = []
  const route = (slot: Slot, value: unknown) => {
    const binding =
      engine.bindings.find(slot) ??
      (options.beside && !engine.bindings.hasWithin(slot)
        ? engine.bindings.find(options.beside)
        : undefined)
    if (binding) return group(bound, options.typed ? binding.textNode : binding.node, [slot, value])
    if (options.direct && !engine.bindings.hasWithin(slot))
      return group(bound, engine.stages.top, [slot, value])
    const before = read(slot)
    // Taken apart, the rows' cells would commit and the ids that no field shows would not.
    const whole =
      options.typed ||
      (isList(value) &&
        !options.visible &&
        !engine.bindings.hasWithin(slot) &&
        !same(before, value))
    const parts = whole
      ? [[[], value] as const]
      : diff(before, value === REMOVE && isPlain(before) ? {} : value)
    for (const [segments, part] of parts) {
      if (segments.length) route(resolve(slot, segments, COMMITTED), part)
      else if (options.direct) group(bound, engine.stages.top, [slot, part])
      else outcomes.push(park(engine, source, slot, part, options))
    }
  }
  await new Promise<void>((done) =>
    engine.scheduler.run(() => {
      done()
      for (const [slot, value] of values) route(slot, value)
      for (const [node, some] of bound) outcomes.push(sendValues(engine, node, source, some))
    }),
  )
  return (await Promise.all(outcomes)).find((outcome) => outcome !== 'committed') ?? 'committed'
}

function park(
  engine: Engine,
  source: Source,
  slot: Slot,
  value: unknown,
  { typed, visible }: ReplayOptions,
) {
  const [entry] = toEntries([[slot, value]], COMMITTED, engine.scheduler.now)
  return new Promise<Outcome>((settle) =>
    engine.lifecycle.park(entry!, source, { typed, visible, settle }),
  )
}
