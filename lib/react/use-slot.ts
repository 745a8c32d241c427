import { useCallback, useMemo, useSyncExternalStore } from 'react'
import { same } from '../core/data/value.js'
import { slotAt } from '../core/form/update.js'
import { subscribe, type Slot } from '../core/store/slot.js'
import { asServed, type ReactPlace } from './place.js'

type Select<Result> = (slot: Slot, place: ReactPlace) => Result
type Equal<Result> = (a: Result, b: Result) => boolean

/**
 * Subscribes to one path. `select` runs only after something there has changed, and the component
 * renders only if the result differs. It must be a stable function. A result that holds slots is
 * `live`: it is never taken from the copy of the form that serves hydration.
 */
export function useSelection<Result>(
  place: ReactPlace,
  path: string,
  select: Select<Result>,
  equal: Equal<Result> = same,
  live = false,
): Result {
  const slot = slotAt(place, path)
  const [getSnapshot, getServerSnapshot] = useMemo(() => {
    const read = reader(place, path, slot, select, equal)
    let readServed: typeof read | undefined
    const served = () => {
      const at = asServed(place)
      return at === place ? read : reader(at, path, slotAt(at, path), select, equal)
    }
    return [read, live ? read : () => (readServed ??= served())()]
  }, [place, path, slot, select, equal, live])
  const listen = useCallback((listener: () => void) => subscribe(slot, listener), [slot])
  return useSyncExternalStore(listen, getSnapshot, getServerSnapshot) as Result
}

/** Forces the render in which the component finds the row that now stands at its path. */
export const MOVED = {}

function reader<Result>(
  place: ReactPlace,
  path: string,
  slot: Slot,
  select: Select<Result>,
  equal: Equal<Result>,
) {
  let version = -1
  let result: Result
  return () => {
    if (version === slot.version) return result
    if (slotAt(place, path) !== slot) return MOVED
    const next = select(slot, place)
    if (version < 0 || !equal(result, next)) result = next
    version = slot.version
    return result
  }
}

const itself = (slot: Slot) => slot

export const useSlot = (place: ReactPlace, path: string) =>
  useSelection(place, path, itself, Object.is, true)
