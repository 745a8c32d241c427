import { isIndex, MAX_DEPTH, refusePath } from '../data/path.js'
import { isBlank, isContainer, isList, isPlain } from '../data/value.js'
import { pathOf, shallowView, stated, type Overlay } from './overlay.js'
import { depthOf, isNewRow, type Slot } from './slot.js'

const MAX_GAP = 10_000

/** Throws if a write would go too deep, give a list a key, or leave a huge gap in it. */
export function assertReachable(slot: Slot, overlay: Overlay) {
  const refuse = (reason: string) => refusePath(pathOf(slot, overlay), reason)
  if (depthOf(slot) > MAX_DEPTH) refuse(`is over ${MAX_DEPTH} segments deep`)
  for (let child = slot; child.parent; child = child.parent) {
    const { parent, segment } = child
    if (isNewRow(child)) continue
    const container = shallowView(parent, overlay)
    if (!isList(container) && (typeof segment !== 'number' || isPlain(container))) continue
    if (!isIndex(`${segment}`)) refuse(`gives a list the key "${segment}". Use an index`)
    const gap = (list: unknown) => +segment - (isList(list) ? list.length : 0)
    if (gap(container) > MAX_GAP && gap(stated(parent, overlay)) > MAX_GAP) {
      refuse(`is over ${MAX_GAP} rows past the end of its list. Quote the digits if they are a key`)
    }
  }
}

/** Throws if a write would destroy a leaf, such as a class instance, by reaching into it. */
export function assertWritable(slot: Slot, overlay: Overlay) {
  assertReachable(slot, overlay)
  for (let { parent } = slot; parent; parent = parent.parent) {
    const value = shallowView(parent, overlay)
    if (isContainer(value) || isBlank(value)) continue
    refusePath(
      pathOf(slot, overlay),
      `reaches into "${pathOf(parent, overlay)}", which is no plain object or list. Set that as a whole`,
    )
  }
}
