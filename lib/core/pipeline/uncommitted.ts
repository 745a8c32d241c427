import { isAbove, type StageNode } from '../state/stage-tree.js'
import type { ReadonlyEntryMap } from '../store/entry-map.js'
import { overrides } from '../store/entry.js'
import type { Overlay } from '../store/overlay.js'
import { lineage, type Slot } from '../store/slot.js'
import type { Held, Uncommitted } from './change.js'

// Questions about a form's uncommitted values.

export type UncommittedValues = ReadonlyEntryMap<Uncommitted>

export const heldAt = (values: UncommittedValues, node: StageNode) =>
  values.within(node.scope).filter((it): it is Held => it.state === 'held' && it.at === node)

/** Whether a component beneath `node` shows a value: it is pending or held at a stage above. */
export const isSeenFrom = (value: Uncommitted, node: StageNode) =>
  value.state === 'parked' ? !!value.visible : isAbove(value.at, node)

const overlays = /* @__PURE__ */ new WeakMap<StageNode, Overlay>()

/** What the components beneath a stage see. */
export function overlayBeneath(values: UncommittedValues, node: StageNode): Overlay {
  let overlay = overlays.get(node)
  if (overlay) return overlay
  overlay = {
    get isEmpty() {
      return values.isEmpty
    },
    entry(slot) {
      const value = values.entry(slot)
      return value && isSeenFrom(value, node) ? value : undefined
    },
    branches: (slot) => values.branches(slot),
  }
  overlays.set(node, overlay)
  return overlay
}

/** Whether a change newer than `seq` has taken the slot, or has committed to it after `since`. */
export function isOutdated(values: UncommittedValues, slot: Slot, seq: number, since = 0): boolean {
  return (
    !!slot.gone ||
    lineage(slot).some((at) => {
      const value = values.entry(at)
      if (value && value.seq > seq && overrides(value, slot)) return true
      const { written } = at
      return (
        !!written && written.seq > seq && written.time > since && (written.whole || at === slot)
      )
    })
  )
}
