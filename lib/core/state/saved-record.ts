import type { Copy } from '../merge/copy.js'
import type { Scheduler } from '../store/scheduler.js'
import type { Slot } from '../store/slot.js'

/** What one submit sent. */
export interface Send {
  readonly draft: boolean
  /** The committed data at the click, and what the server was believed to hold just before. */
  readonly data: Copy
  readonly before: Copy
  /** `data`, with the news that has arrived since. */
  readonly expected: Copy
  readonly succeeded: boolean
}

/** Bounds the memory of a form whose record never catches up with its saves. */
const MAX_VERSIONS = 20

/**
 * What a form knows of the saved record. Its versions, oldest first, are `older`, the baseline in the
 * slots, and `sends`. News from outside is measured against the first, and edits against the last.
 */
export class SavedRecord {
  #older: readonly Copy[] = []
  #sends: readonly Send[] = []
  #status: 'none' | 'loading' | 'loaded' = 'none'
  readonly #counts = { resets: 0, loads: 0, switches: 0, replacements: 0 }
  /**
   * How often the whole form was reset or loaded; loaded; switched to another record; and how often
   * any of its data was replaced past the stages. Work that waits compares these, to see if it is stale.
   */
  readonly counts: { readonly [Key in 'resets' | 'loads' | 'switches' | 'replacements']: number } =
    this.#counts
  readonly #conflicts = new Set<Slot>()
  /** Where the record and the person have both changed a value. */
  readonly conflicts: ReadonlySet<Slot> = this.#conflicts
  readonly #scheduler

  constructor(scheduler: Scheduler) {
    this.#scheduler = scheduler
  }

  get older() {
    return this.#older
  }

  get sends() {
    return this.#sends
  }

  /** Whether the form has a `record` prop, and whether that has been anything but `undefined` yet. */
  get status() {
    return this.#status
  }

  setStatus(status: 'loading' | 'loaded') {
    if (this.#status !== 'loaded') this.#status = status
  }

  count(what: keyof SavedRecord['counts']) {
    this.#counts[what]++
  }

  setOlder(versions: readonly Copy[]) {
    // The first always stays, as the next `record` is compared with it.
    this.#older = versions.filter((_, i) => !i || i > versions.length - MAX_VERSIONS)
  }

  addSend(data: Copy, before: Copy, draft: boolean): Send {
    const send = { draft, data, before, expected: data, succeeded: false }
    this.#sends = [...this.#sends.slice(1 - MAX_VERSIONS), send]
    return send
  }

  updateSend(send: Send, news: Partial<Pick<Send, 'expected' | 'succeeded'>>) {
    Object.assign(send, news)
  }

  dropSends(isOver: (send: Send, index: number) => boolean) {
    this.#sends = this.#sends.filter((send, i) => !isOver(send, i))
  }

  addConflict(slot: Slot) {
    this.#conflicts.add(slot)
    this.#scheduler.notify(slot)
  }

  dropConflict(slot: Slot) {
    if (this.#conflicts.delete(slot)) this.#scheduler.notify(slot)
  }
}
