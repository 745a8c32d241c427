import type { Slot } from '../store/slot.js'
import type { Part } from './change.js'
import { isOutdated, type UncommittedValues } from './uncommitted.js'

// A stage such as `cascade` removes the region because the country changes. If a later stage holds
// that country, the removal waits with it, and goes on when the country does.

/** Takes the removals that follow from a held entry out of `passed`, and gives them to that entry. */
export function holdWithRemovals(held: readonly Part[], passed: Map<Slot, Part>): Part[] {
  const waiting = new Map(held.map(({ slot }): [Slot, Part[]] => [slot, []]))
  for (const removal of passed.values()) {
    if (!removal.follows?.every((slot) => waiting.has(slot))) continue
    passed.delete(removal.slot)
    for (const slot of removal.follows) waiting.get(slot)!.push(removal)
  }
  return held.map((entry) => {
    const removals = waiting.get(entry.slot)!
    return removals.length ? { ...entry, removals } : entry
  })
}

/** Adds the removals that have waited with these entries, but for values that were set meanwhile. */
export function releaseRemovals(
  values: UncommittedValues,
  passed: readonly Part[],
  released: readonly Part[],
): readonly Part[] {
  const slots = new Set(passed.map(({ slot }) => slot))
  const due = [...passed, ...released]
    .flatMap(({ removals = [] }) => removals)
    .filter(({ slot, time }) => !slots.has(slot) && !isOutdated(values, slot, time))
  return due.length ? [...passed, ...new Set(due)] : passed
}
