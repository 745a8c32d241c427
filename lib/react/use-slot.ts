import { useCallback, useMemo, useSyncExternalStore } from 'react'
import { same } from '../core/data/value.js'
import { slotAt, type Place } from '../core/form/update.js'
import { subscribe, type Slot } from '../core/store/slot.js'

/**
 * Subscribes to one path. `select` runs only after something there has changed, and the component
 * renders only if the result differs. It must be a stable function.
 */
export function useSelection<Result>(
  place: Place,
  path: string,
  select: (slot: Slot, place: Place) => Result,
  equal: (a: Result, b: Result) => boolean = same,
): Result {
  const slot = slotAt(place, path)
  const getSnapshot = useMemo(
    () => reader(place, path, slot, select, equal),
    [place, path, slot, select, equal],
  )
  const listen = useCallback((listener: () => void) => subscribe(slot, listener), [slot])
  return useSyncExternalStore(listen, getSnapshot, getSnapshot) as Result
}

/** Forces the render in which the component finds the row that now stands at its path. */
export const MOVED = {}

function reader<Result>(
  place: Place,
  path: string,
  slot: Slot,
  select: (slot: Slot, place: Place) => Result,
  equal: (a: Result, b: Result) => boolean,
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

export const useSlot = (place: Place, path: string) => useSelection(place, path, itself, Object.is)
