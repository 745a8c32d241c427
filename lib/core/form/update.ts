import { advice } from '../advice.js'
import type { Outcome, Source } from '../contract/stage.js'
import { isPlain } from '../data/value.js'
import { overlayAt, slotAt, type Position } from './position.js'
import { replay } from './replay.js'
import { assertNoEvent, assertValues, sendValues } from './send.js'

/** Both public forms: `(path, value, options)` and `(patch, options)`. */
export function update(
  position: Position,
  usualSource: Source,
  target: unknown,
  rest: unknown[],
): Promise<Outcome> {
  const { engine, node } = position
  const single = typeof target === 'string'
  if (!single) assertNoEvent(target, '…')
  if (single ? !rest.length : !isPlain(target)) {
    const got = single ? `the path "${target}" and no value` : typeof target
    throw new TypeError(`update() got ${got}.${advice('updateCall')}`)
  }
  const { source = usualSource } = (rest[single ? 1 : 0] ?? {}) as { source?: Source }
  const patch = single ? [[target, rest[0]] as const] : Object.entries(target as object)
  const values = patch.map(([path, value]) => [slotAt(position, path), value] as const)
  if (source === 'input' && position.readOnly?.applies) return Promise.resolve('blocked')
  if (source !== 'history') return sendValues(engine, node, source, values)
  assertValues(values, overlayAt(position))
  return replay(engine, source, values)
}
