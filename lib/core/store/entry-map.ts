import type { Entry } from './entry.js'
import type { Overlay } from './overlay.js'
import type { Slot } from './slot.js'

/** At most one entry for each slot, indexed so that those beneath a slot are quick to find. */
export class EntryMap<E extends Entry = Entry> implements Overlay {
  readonly #entries = new Map<Slot, E>()
  readonly #branches = new Map<Slot, Set<Slot>>()

  constructor(entries: Iterable<E> = []) {
    for (const entry of entries) this.add(entry)
  }

  get isEmpty() {
    return !this.#entries.size
  }

  entry(slot: Slot) {
    return this.#entries.get(slot)
  }

  branches(slot: Slot): Iterable<Slot> {
    return this.#branches.get(slot) ?? []
  }

  hasBeneath(slot: Slot) {
    return this.#branches.has(slot)
  }

  /** The entries at and beneath a slot. */
  within(slot: Slot, found: E[] = []): E[] {
    const entry = this.entry(slot)
    if (entry) found.push(entry)
    for (const child of this.branches(slot)) this.within(child, found)
    return found
  }

  add(entry: E) {
    this.#entries.set(entry.slot, entry)
    for (let { slot } = entry; slot.parent; slot = slot.parent) {
      const branches = this.#branches.get(slot.parent) ?? new Set()
      this.#branches.set(slot.parent, branches.add(slot))
    }
  }

  delete(slot: Slot) {
    this.#entries.delete(slot)
    for (let at = slot; at.parent && !this.entry(at) && !this.hasBeneath(at); at = at.parent) {
      const branches = this.#branches.get(at.parent)
      branches?.delete(at)
      if (!branches?.size) this.#branches.delete(at.parent)
    }
  }
}

export type ReadonlyEntryMap<E extends Entry> = Omit<EntryMap<E>, 'add' | 'delete'>
