import { isPlain } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { lensBeneath, type Mount } from '../pipeline/mount.js'
import type { Outcome, Source } from '../pipeline/stage.js'
import type { Slot } from '../store/slot.js'
import { resolve } from '../store/view.js'
import { replay } from './replay.js'
import { assertNoEvent, assertValues, sendValues } from './send.js'

/** Where a component, or the owner, stands in a form. */
export interface Place {
  readonly engine: Engine
  readonly scope: Slot
  /** The nearest stage above. */
  readonly mount: Mount
}

export const lensAt = ({ engine, mount }: Place) => lensBeneath(engine, mount)

export const slotAt = (place: Place, path: string) => resolve(place.scope, path, lensAt(place))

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
