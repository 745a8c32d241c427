import type { ShowErrors } from '../contract/form.js'
import { ANY, covers, type Pattern, type Segment } from '../data/path.js'
import { COMMITTED, segmentsOf } from '../store/overlay.js'
import { lineage, type Slot } from '../store/slot.js'
import type { StageNode } from './stage-tree.js'

export interface BindingOptions {
  showErrors?: ShowErrors
  defaultValue?: unknown
  removeOnUnmount?: boolean
  /** What messages call the field, where its stages give no label. */
  label?: string
  onCommit?(value: unknown): void
}

/** A mounted field or list: the slot that it edits, and the stages above it. */
export interface Binding {
  readonly slot: Slot
  /** The first stage for a value, and the first for typed text, which may be the field's `parse`. */
  readonly node: StageNode
  readonly textNode: StageNode
  /** A `FieldArray`: it answers for its list, but not for the cells. */
  readonly isList?: boolean
  readonly options: BindingOptions
  /** Proposes text that the input is still keeping to itself. */
  flush?(): void
}

const NONE: readonly Binding[] = []

/** Which fields and lists are mounted. It calls no subscriber, so React may use it while it commits. */
export class Bindings {
  readonly #all = new Set<Binding>()
  readonly all: ReadonlySet<Binding> = this.#all
  /** A slot stays in here, with an empty list, once something has been bound to it. */
  readonly #bySlot = new WeakMap<Slot, readonly Binding[]>()
  readonly #lists = new WeakSet<Slot>()
  readonly #leaving = new Set<Slot>()
  readonly #hadLastingField = new WeakSet<Slot>()
  readonly #lastLabels = new WeakMap<Slot, string>()
  readonly #secretSlots = new WeakSet<Slot>()
  readonly #secrets = new Map<string, Pattern>()

  at(slot: Slot) {
    return this.#bySlot.get(slot) ?? NONE
  }

  add(binding: Binding) {
    this.#all.add(binding)
    this.#bySlot.set(binding.slot, [...this.at(binding.slot), binding])
    if (binding.isList) this.#lists.add(binding.slot)
  }

  remove(binding: Binding) {
    const { slot, isList, options } = binding
    this.#all.delete(binding)
    this.#bySlot.set(
      slot,
      this.at(slot).filter((other) => other !== binding),
    )
    if (isList) return
    if (options.label) this.#lastLabels.set(slot, options.label)
    this.#leaving.add(slot)
    if (!options.removeOnUnmount) for (const at of lineage(slot)) this.#hadLastingField.add(at)
  }

  /** Call it once the render in which a field unmounted is over. */
  finishLeaving(slot: Slot) {
    this.#leaving.delete(slot)
  }

  /** Whether a field at this slot unmounts in the render that is being committed. */
  isLeaving(slot: Slot) {
    return this.#leaving.has(slot)
  }

  /** The label of a slot's field or, for an error that stands off the page, of its last one. */
  labelOf(slot: Slot) {
    return (
      this.at(slot).find(({ options }) => options.label)?.options.label ??
      this.#lastLabels.get(slot)
    )
  }

  /** How a control has edited a slot, now or before: as one value, or as a list of rows. */
  editedAs(slot: Slot) {
    return this.#lists.has(slot) ? 'rows' : this.#bySlot.has(slot) ? 'whole' : undefined
  }

  /** The field that edits a slot or something around it, or the list that is that slot. */
  find(slot: Slot): Binding | undefined {
    return lineage(slot)
      .flatMap((at) => this.at(at))
      .find((binding) => binding.slot === slot || !binding.isList)
  }

  /** Whether anything is bound at or beneath a slot. */
  hasWithin(slot: Slot): boolean {
    if (this.at(slot).length) return true
    for (const child of slot.children?.values() ?? []) if (this.hasWithin(child)) return true
    for (const row of slot.newRows ?? []) if (this.hasWithin(row)) return true
    return false
  }

  /** The row around a slot that has no field on the page, though its list is mounted: a virtual row. */
  offPageRow(slot: Slot) {
    const isInList = ({ parent }: Slot) => parent && this.at(parent).some(({ isList }) => isList)
    return lineage(slot).find((row) => isInList(row) && !this.hasWithin(row))
  }

  /** Whether a slot's row has scrolled away: it has lost all its fields, not just conditional ones. */
  hasScrolledAway(slot: Slot) {
    return this.#hadLastingField.has(this.offPageRow(slot)!)
  }

  /** For good, and in every row: a "show password" button must not let it into a draft. */
  markSecret(slot: Slot) {
    if (this.#secretSlots.has(slot)) return
    this.#secretSlots.add(slot)
    const pattern = segmentsOf(slot, COMMITTED).map((part) =>
      typeof part === 'number' ? ANY : part,
    )
    this.#secrets.set(JSON.stringify(pattern), pattern)
  }

  isSecret(path: readonly Segment[]) {
    return [...this.#secrets.values()].some((pattern) => covers(pattern, path))
  }

  get secretCount() {
    return this.#secrets.size
  }
}
