import { Subject } from 'rxjs'
import type { FormOptions } from '../contract/form.js'
import { assertStage } from '../contract/stage.js'
import { rowKeysOf, type RowKeyAt } from '../data/rows.js'
import { Bindings } from '../state/bindings.js'
import { Edits, type Edit } from '../state/edits.js'
import { FieldStates } from '../state/field-states.js'
import { Notes } from '../state/notes.js'
import { SavedRecord, type Send } from '../state/saved-record.js'
import { StageTree, type StageNode } from '../state/stage-tree.js'
import { Submission } from '../state/submission.js'
import { DirtySlots } from '../store/baseline.js'
import { COMMITTED, resolve } from '../store/overlay.js'
import { Scheduler } from '../store/scheduler.js'
import { createSlot, lineage, type Slot } from '../store/slot.js'
import { Lifecycle } from './lifecycle.js'

/** What undo, drafts and the `data` prop need to hear beyond `events$`. */
export type Notice =
  /** Just before a reset or a load, while the form still shows what that will replace. */
  | { readonly type: 'load' }
  /** The same for a merge. `paths` are those that the record has changed. */
  | { readonly type: 'merge'; paths(): readonly string[] }
  /** Just before the event of the commit that takes an edit back. */
  | { readonly type: 'takenBack'; readonly edit: Edit }
  /** The next change is the removal of a field's value by `removeOnUnmount`. */
  | { readonly type: 'unmounted' }
  /** A component has rendered the form for the first time. */
  | { readonly type: 'rendered' }
  /** `onSubmit` is about to be called, or has succeeded. */
  | { readonly type: 'sent' | 'saved'; readonly send: Send }

/** What only a component with a DOM can do for the form. */
export interface Screen {
  beforeSubmit(submit?: { submitter?: unknown }): void
  focusError(slots: readonly Slot[]): void
}

/** One form. Each piece of its state has one owner, and this holds them together. */
export class Engine {
  readonly root: Slot
  readonly scheduler = new Scheduler((error) => (this.options.onError ?? console.error)(error))
  readonly dirty = new DirtySlots()
  readonly stages: StageTree
  readonly bindings = new Bindings()
  readonly fieldStates = new FieldStates()
  readonly notes = new Notes(this.scheduler, {
    outlasts: (slot) => this.standsOffPage(slot),
    onDrop: (note) => this.lifecycle.cancelRecheck(note),
  })
  readonly edits = new Edits()
  readonly record = new SavedRecord(this.scheduler)
  readonly submission = new Submission()
  readonly lifecycle: Lifecycle
  /** Two parts of `lifecycle` that nearly every module reads. */
  readonly uncommitted
  readonly events

  /** Emits when the committed data has changed. */
  readonly commits = new Subject<void>()
  readonly notices = new Subject<Notice>()

  #options: FormOptions<object> = {}
  #rowKeyAt!: RowKeyAt
  readonly #labels = new WeakMap<Slot, string | undefined>()
  #screen?: Screen
  #wasRendered = false

  /** `isRequest`: the form serves one request on a server, and nobody types into it. */
  constructor(
    data: object,
    readonly isRequest: boolean,
  ) {
    this.root = createSlot(undefined, '', data, data)
    this.stages = new StageTree(this.root)
    this.lifecycle = new Lifecycle(this.root, this.scheduler, (slot) => {
      this.forget(slot)
      this.dirty.delete(slot)
      if (this.fieldStates.touched.has(slot)) this.fieldStates.resetWithin(slot)
    })
    this.uncommitted = this.lifecycle.uncommitted
    this.events = this.lifecycle.events
  }

  get options() {
    return this.#options
  }

  rowKeyAt: RowKeyAt = (list) => this.#rowKeyAt(list)

  /** Takes on the newest options. Returns the stages that have left `use`, for `unmountStage`. */
  setOptions(options: FormOptions): StageNode[] {
    const { use = [] } = options
    if (!Array.isArray(use)) {
      throw new TypeError(
        `A form's use must be a list of stages, but is ${typeof use}. Write [stage].`,
      )
    }
    const scopes = use.map((stage: unknown, i) => {
      assertStage(stage, `use[${i}]`)
      const scope = resolve(this.root, stage.scope ?? '', COMMITTED)
      if (stage.label) this.setLabel(scope, stage.label)
      return scope
    })
    this.#rowKeyAt = rowKeysOf(options.rowKeys)
    this.#options = options
    return this.stages.setUse(use, scopes)
  }

  /** The label of a scope, which goes before those of the fields in it. */
  labelOf(scope: Slot) {
    return this.#labels.get(scope)
  }

  setLabel(scope: Slot, label: string | undefined) {
    this.#labels.set(scope, label)
  }

  get screen() {
    return this.#screen
  }

  setScreen(screen: Screen | undefined) {
    this.#screen = screen
  }

  get wasRendered() {
    return this.#wasRendered
  }

  noteRender() {
    if (this.#wasRendered) return
    this.#wasRendered = true
    this.notices.next({ type: 'rendered' })
  }

  /** Drops what the form knows about a slot's value, which is gone or has been replaced. */
  forget(slot: Slot) {
    this.notes.at(slot)?.forEach((note) => this.notes.drop(note))
    this.edits.close(slot)
    this.record.dropConflict(slot)
  }

  /** Whether a slot's errors and held text still count, although its field is not mounted. */
  standsOffPage(slot: Slot): boolean {
    const { bindings } = this
    const hasField = (at: Slot) => bindings.at(at).some(({ isList }) => !isList)
    if (slot.gone || bindings.hasWithin(slot) || lineage(slot).some(hasField)) return false
    return !!this.options.keepErrors || !!bindings.offPageRow(slot)
  }
}
