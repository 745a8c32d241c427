import { formatPath } from '../../data/path.js'
import { REMOVE } from '../../data/value.js'
import type { Patch, StageContext } from '../../contract/stage.js'
import { ancestorsOf } from '../ancestors.js'
import type { Effect } from './effects.js'

const EDITED = 'edited'

/** Remembers the values that `when` has let change. What a schema makes of those is for it to judge. */
export function noteEdits(effects: readonly Effect[], context: StageContext) {
  if (context.source === 'submit') return
  for (const { segments, kind, to } of effects) {
    if (kind === 'value' && to !== undefined) context.memo(formatPath(segments)).set(EDITED, true)
  }
}

/**
 * At submit a schema may strip, trim, convert or fill in a protected value, which is no fault of the
 * person's. For each effect, this gives the key at which the stored value can be put back, if any.
 */
export function keysToPutBack(
  data: Patch,
  context: StageContext,
  locks: (path: string) => boolean,
) {
  let held: Patch | undefined
  return ({ segments, kind }: Effect): string | undefined => {
    if (context.source !== 'submit') return undefined
    const path = formatPath(segments)
    const keys = [...ancestorsOf(path), path].filter((key) => Object.hasOwn(data, key))
    const removal = keys.find((key) => data[key] === REMOVE)
    if (removal !== undefined) return removal
    const key = keys.at(-1)
    if (key === undefined || Object.hasOwn((held ??= context.held), key)) return undefined
    if (locks(key)) return key
    return key === path && kind !== 'rows' && !context.memo(path).has(EDITED) ? key : undefined
  }
}

export function putBack(keys: readonly string[], data: Patch, context: StageContext): Patch {
  const stored = keys.map((key) => {
    const value = context.currentAt(key)
    return [key, value === undefined ? REMOVE : value]
  })
  return { ...data, ...Object.fromEntries(stored) }
}
