import { walk, type Slot } from '../store/slot.js'

/** What the person has done at a field. A reset or a load forgets all of it but `active`. */
export interface FieldState {
  /** It has had the focus, has it now, has lost it. */
  readonly visited?: boolean
  readonly active?: boolean
  readonly touched?: boolean
  /** It, or something beneath it, has been edited or left. */
  readonly reached?: boolean
  /** A check has covered it, so its errors show whatever `showErrors` says. */
  readonly checked?: boolean
  /** For a row that was added: how many submits there had been by then. None of them has checked it. */
  readonly addedAfter?: number
  readonly flags?: Readonly<Record<string, unknown>>
}

const UNTOUCHED: FieldState = {}

/** The state of each field. It calls no subscriber. */
export class FieldStates {
  readonly #states = new WeakMap<Slot, FieldState>()
  readonly #touched = new Set<Slot>()
  readonly touched: ReadonlySet<Slot> = this.#touched

  get(slot: Slot): FieldState {
    return this.#states.get(slot) ?? UNTOUCHED
  }

  set(slot: Slot, state: FieldState) {
    this.#states.set(slot, { ...this.get(slot), ...state })
    if (state.touched) this.#touched.add(slot)
  }

  /** Notes an edit at a slot. */
  reach(slot: Slot | undefined) {
    for (; slot; slot = slot.parent) if (!this.get(slot).reached) this.set(slot, { reached: true })
  }

  resetWithin(slot: Slot) {
    walk(slot, (each) => {
      this.#touched.delete(each)
      if (this.get(each).active) this.#states.set(each, { active: true })
      else this.#states.delete(each)
    })
  }
}
