import { diff, isStillUnset } from '../data/diff.js'
import { isContainer, isList, own, same } from '../data/value.js'
import { view, type Overlay } from './overlay.js'
import { writable, type Slot } from './slot.js'

/** Sets one slot's baseline, and none beneath it. */
export function setOwnBaseline(slot: Slot, initial: unknown, reordered: boolean) {
  Object.assign(writable(slot), {
    initial: initial === undefined ? slot.defaultValue : initial,
    reordered,
  })
}

export function setReordered(list: Slot, reordered: boolean) {
  writable(list).reordered = reordered
}

export function setDefault(slot: Slot, value: unknown) {
  writable(slot).initial ??= value
  writable(slot).defaultValue = value
}

/** Sets the baseline of a slot and of those beneath it: `everywhere`, or else only where it differs. */
export function setBaseline(slot: Slot, initial: unknown, everywhere: boolean) {
  if (!everywhere && Object.is(slot.initial, initial)) return
  // A row that has moved keeps its index in the baseline.
  const moved = !everywhere && slot.reordered && isList(slot.initial)
  const indexes = moved && new Map((slot.initial as unknown[]).map((row, i) => [row, i]))
  writable(slot).initial = initial
  slot.children?.forEach((child, key) =>
    setBaseline(
      child,
      own(initial, indexes ? (indexes.get(child.initial) ?? -1) : key),
      everywhere,
    ),
  )
}

/** How what a slot shows differs from its baseline. Emptying an unset field is no difference. */
export function differencesAt(slot: Slot, overlay: Overlay) {
  const value = view(slot, overlay)
  const differences =
    isContainer(value) || !same(slot.initial, value) ? diff(slot.initial, value) : []
  return differences.filter(([at, part]) => !isStillUnset(at.reduce(own, slot.initial), part))
}

/** The slots that were written since the baseline was set. Only they can be dirty. */
export class DirtySlots {
  readonly #slots = new Set<Slot>()
  readonly all: ReadonlySet<Slot> = this.#slots

  add(slot: Slot) {
    this.#slots.add(slot)
  }

  delete(slot: Slot) {
    this.#slots.delete(slot)
  }

  clear() {
    this.#slots.clear()
  }
}
