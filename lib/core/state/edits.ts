import { diff } from '../data/diff.js'
import { isContainer, isList, own, REMOVE, same } from '../data/value.js'
import { COMMITTED, resolve } from '../store/overlay.js'
import { isWithin, lineage, read, readOrRemove, type Slot } from '../store/slot.js'

/** Stands for the baseline as it is when the edit is taken back, since a refetch may change it. */
const BASELINE = /* @__PURE__ */ Symbol()

/**
 * A run of typing in one field. Each key commits, so typing `150` where 100 is the most leaves `15`
 * in the data. The edit remembers what its keys wrote, to take that back if it ends refused.
 */
export class Edit {
  readonly #writes = new Map<Slot, { readonly before: unknown; after: unknown }>()
  readonly writes: ReadonlyMap<Slot, { readonly after: unknown }> = this.#writes
  readonly #made = new Map<Slot, unknown>()
  /** The objects that its writes had to make on their way, with what was there before. */
  readonly made: ReadonlyMap<Slot, unknown> = this.#made

  constructor(readonly slot: Slot) {}

  /** Call it just before one of its keys commits a value. */
  noteWrite(slot: Slot, value: unknown) {
    if (slot === this.slot || !isContainer(value)) return this.#note(slot, value)
    // A stage has passed on an object, of which only the parts that differ are this edit's doing.
    const depth = lineage(this.slot).indexOf(slot)
    const parts = diff(read(slot), value).map(([at, part]): [Slot, unknown] => {
      const inner = resolve(slot, at, COMMITTED)
      const isOwn = depth >= 0 && isWithin(inner, this.slot)
      return isOwn ? [this.slot, at.slice(0, depth).reduce(own, value)] : [inner, part]
    })
    for (const [inner, part] of new Map(parts)) this.#note(inner, part)
  }

  #note(slot: Slot, after: unknown) {
    const [now, known] = [readOrRemove(slot), this.#writes.get(slot)]
    if (known && same(known.after, now)) return void (known.after = after)
    const isBaseline = slot.initial !== undefined && same(slot.initial, now)
    this.#writes.set(slot, { before: isBaseline ? BASELINE : now, after })
    for (let { parent } = slot; parent && !isContainer(parent.value); parent = parent.parent) {
      this.#made.set(parent, parent.value)
    }
  }

  /** What one of its `writes` would hold if the edit were taken back now. */
  valueBefore(slot: Slot): unknown {
    const { before } = this.#writes.get(slot)!
    if (before !== BASELINE) return before
    return slot.initial === undefined && !isList(slot.parent?.value) ? REMOVE : slot.initial
  }
}

/** The edits that may yet be taken back, by their field. */
export class Edits {
  readonly #open = new Map<Slot, Edit>()
  readonly open: ReadonlyMap<Slot, Edit> = this.#open
  /** An edit that has ended stays open while its last text is pending. */
  readonly #ended = new WeakSet<Edit>()

  /** The edit that a key in this field belongs to. It continues one that is still open. */
  forKey(slot: Slot): Edit {
    let edit = this.#open.get(slot)
    if (edit) this.#ended.delete(edit)
    else this.#open.set(slot, (edit = new Edit(slot)))
    return edit
  }

  end(edit: Edit) {
    this.#ended.add(edit)
  }

  isEnding(edit: Edit) {
    return this.#ended.has(edit) && this.#open.get(edit.slot) === edit
  }

  close(slot: Slot) {
    this.#open.delete(slot)
  }
}
