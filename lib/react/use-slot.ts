import { useMemo, useSyncExternalStore } from 'react'
import { same } from '../core/data/value.js'
import { selection, slotAt, subscribe, type Equal, type Selector, type Slot } from '../core/host.js'
import type { ReactPosition } from './page/page.js'
import { asServed } from './position.js'

/**
 * Subscribes to one path. `select` runs only after something there has changed, and the component
 * renders only if the result differs. It must be a stable function. A result that holds slots is
 * `live`: it is never taken from the copy of the form that serves hydration.
 */
export function useSelection<Result>(
  position: ReactPosition,
  path: string,
  select: Selector<Result, ReactPosition>,
  equal: Equal<Result> = same,
  live = false,
): Result {
  const slot = slotAt(position, path)
  const store = useMemo(() => {
    const read = selection(position, path, slot, select, equal)
    let readServed = live ? read : undefined
    return {
      subscribe: (listener: () => void) => subscribe(slot, listener),
      read,
      readServed() {
        if (readServed) return readServed()
        const at = asServed(position)
        readServed = at === position ? read : selection(at, path, slotAt(at, path), select, equal)
        return readServed()
      },
    }
  }, [position, path, slot, select, equal, live])
  return useSyncExternalStore(store.subscribe, store.read, store.readServed)
}

const itself = (slot: Slot) => slot

export const useSlot = (position: ReactPosition, path: string) =>
  useSelection(position, path, itself, Object.is, true)
