import type { Entry } from './entry.js'
import type { Overlay } from './overlay.js'
import type { Slot } from './slot.js'

const NONE: readonly Slot[] = []

function link(index: Map<Slot, Set<Slot>>, slot: Slot) {
  for (; slot.parent; slot = slot.parent) {
    const branches = index.get(slot.parent)
    if (branches) return void branches.add(slot)
    index.set(slot.parent, new Set<Slot>().add(slot))
  }
}

/** At most one entry for each slot, indexed so that those beneath a slot are quick to find. */
export class EntryMap<E extends Entry = Entry> implements Overlay {
  readonly #entries = new Map<Slot, E>()
  /** Made on first use: a change of one text is seldom asked what lies beneath a slot. */
  #index?: Map<Slot, Set<Slot>>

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
    return this.#beneath(slot) ?? NONE
  }

  hasBeneath(slot: Slot) {
    return !!this.#beneath(slot)
  }

  #beneath(slot: Slot) {
    if (!slot.children && !slot.newRows) return undefined
    if (!this.#index) {
      this.#index = new Map()
      for (const each of this.#entries.keys()) link(this.#index, each)
    }
    return this.#index.get(slot)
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
    if (this.#index) link(this.#index, entry.slot)
  }

  delete(slot: Slot) {
    this.#entries.delete(slot)
    const index = this.#index
    for (let at = slot; index && at.parent && !this.entry(at) && !index.has(at); at = at.parent) {
      const branches = index.get(at.parent)
      branches?.delete(at)
      if (!branches?.size) index.delete(at.parent)
    }
  }
}

export type ReadonlyEntryMap<E extends Entry> = Omit<EntryMap<E>, 'add' | 'delete'>
