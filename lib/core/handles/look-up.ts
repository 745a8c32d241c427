import { parsePath } from '../data/path.js'
import { has, own, REMOVE } from '../data/value.js'
import type { Uncommitted } from '../pipeline/change.js'
import type { Engine } from '../pipeline/engine.js'
import { read, type Slot } from '../store/slot.js'

// Each costs a path's depth, and makes no slot: a draft asks for thousands of paths, between commits.

/** The committed value, or `REMOVE` if there is no such key. Builds no snapshot of what is around it. */
export function committedAt({ root }: Engine, path: string): unknown {
  let slot: Slot | undefined = root
  let value = root.value
  for (const segment of parsePath(path)) {
    // Only a child that has a slot can have been written since its container was built.
    slot = slot?.stale ? slot.children?.get(`${segment}`) : undefined
    value = slot ? slot.value : has(value, segment) ? value[segment] : REMOVE
  }
  return slot?.stale ? read(slot) : value
}

/** The uncommitted value at a path, or else the nearest above it. An index counts the rows as they are shown. */
export function uncommittedOver(
  { root, uncommitted }: Engine,
  path: string,
): Uncommitted | undefined {
  let slot: Slot | undefined = root
  let nearest = uncommitted.entry(root)
  for (const segment of parsePath(path)) {
    const row = own(uncommitted.entry(slot)?.order, segment) as Slot | undefined
    slot = row ?? slot.children?.get(`${segment}`)
    if (!slot) break
    nearest = uncommitted.entry(slot) ?? nearest
  }
  return nearest
}
