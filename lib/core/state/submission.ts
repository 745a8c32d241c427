import type { SubmitResult } from '../contract/form.js'
import { EntryMap } from '../store/entry-map.js'
import type { Overlay } from '../store/overlay.js'
import { committedRows, read, type Slot } from '../store/slot.js'

/** What the form has to remember while `onSubmit` runs, to put that one's errors where they belong. */
export interface Sending {
  /** The order in which rows were sent, for the lists that have changed since. */
  readonly rows: Overlay
  /** What the person has edited since it was sent. */
  readonly edited: ReadonlySet<Slot>
}

type Phase =
  | { readonly type: 'idle'; readonly ok?: boolean }
  | { readonly type: 'checking'; readonly result: Promise<SubmitResult> }
  | {
      readonly type: 'sending'
      readonly result: Promise<SubmitResult>
      readonly rows: EntryMap
      readonly edited: Set<Slot>
      refused: boolean
    }

/** Where a form's submit stands. */
export class Submission {
  #phase: Phase = { type: 'idle' }
  #count = 0

  /** How many submits there have been since the last reset. A draft submit is not counted. */
  get count() {
    return this.#count
  }

  get running() {
    return this.#phase.type === 'idle' ? undefined : this.#phase.result
  }

  /** Whether the last submit went through. */
  get ok() {
    return this.#phase.type === 'idle' ? this.#phase.ok : undefined
  }

  /** `onSubmit` has reported an error, even if that is out of date by now. */
  get isRefused() {
    return this.#phase.type === 'sending' && this.#phase.refused
  }

  start(result: Promise<SubmitResult>, draft: boolean) {
    this.#phase = { type: 'checking', result }
    // Counting a draft would bring out the errors of fields that nobody has reached.
    if (!draft) this.#count++
  }

  send(): Sending {
    const [rows, edited] = [new EntryMap(), new Set<Slot>()]
    this.#phase = { type: 'sending', result: this.running!, rows, edited, refused: false }
    return { rows, edited }
  }

  refuse() {
    if (this.#phase.type === 'sending') this.#phase.refused = true
  }

  end(ok: boolean | undefined) {
    this.#phase = { type: 'idle', ok }
  }

  /** For a reset or a load. A running submit goes on, but its rows and edits are gone. */
  reset() {
    const result = this.running
    this.#phase = result ? { type: 'checking', result } : { type: 'idle' }
    this.#count = 0
  }

  noteEdit(slot: Slot) {
    if (this.#phase.type === 'sending') this.#phase.edited.add(slot)
  }

  /** Call it before a list's rows move. */
  noteOrder(list: Slot) {
    if (this.#phase.type !== 'sending' || this.#phase.rows.entry(list)) return
    this.#phase.rows.add({
      slot: list,
      value: read(list),
      time: Infinity,
      order: committedRows(list),
    })
  }
}
