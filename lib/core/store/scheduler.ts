import { walk, writable, type Slot } from './slot.js'

export function listen(slot: Slot, subscriber: () => void) {
  if (!slot.subscriber && !slot.moreSubscribers) writable(slot).subscriber = subscriber
  else (writable(slot).moreSubscribers ??= new Set()).add(subscriber)
}

export function unlisten(slot: Slot, subscriber: () => void) {
  if (slot.subscriber === subscriber) writable(slot).subscriber = undefined
  else slot.moreSubscribers?.delete(subscriber)
}

export function subscribe(slot: Slot, subscriber: () => void) {
  listen(slot, subscriber)
  return () => unlisten(slot, subscriber)
}

/**
 * Runs a form's work in batches, and calls its subscribers at the end of each, so that they never
 * see a change half done. (RxJS's queueScheduler is shared by all forms, and has no such end.)
 */
export class Scheduler {
  #queue?: (() => void)[]
  #depth = 0
  #clock = 0
  readonly #toNotify = new Set<Slot>()
  readonly #onError

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError
  }

  /** A counter that orders changes, calls of stages and commits. */
  get now() {
    return this.#clock
  }

  tick() {
    return ++this.#clock
  }

  /** How many steps the running batch has had, or 0 outside one. */
  get steps() {
    return this.#queue?.length ?? 0
  }

  /** How many changes, each caused by the one before, have led to the running step. */
  get depth() {
    return this.#depth
  }

  setDepth(depth: number) {
    this.#depth = depth
  }

  /** Runs a step now or, if called inside a batch, after the steps that are ahead of it. */
  run(step: () => void) {
    if (this.#queue) return void this.#queue.push(step)
    const queue = (this.#queue = [step])
    for (let i = 0; i < queue.length; i++) {
      this.attempt(queue[i]!)
      if (i < queue.length - 1) continue
      const slots = [...this.#toNotify]
      this.#toNotify.clear()
      for (const slot of slots) {
        if (slot.subscriber) this.attempt(slot.subscriber)
        slot.moreSubscribers?.forEach((subscriber) => this.attempt(subscriber))
      }
    }
    this.#queue = undefined
    this.#depth = 0
  }

  /** `run`, for a step that carries on a chain of changes from `depth`. */
  runAt(depth: number, step: () => void) {
    this.run(() => {
      this.#depth = depth
      step()
    })
  }

  /** Has the subscribers of a slot and of its ancestors called when the running batch ends. */
  notify(slot: Slot, beneathToo?: boolean) {
    for (let at: Slot | undefined = slot; at; at = at.parent) this.#mark(at)
    if (beneathToo) walk(slot, (each) => this.#mark(each))
  }

  /** `notify`, in a step of its own. For callers that may be outside a batch. */
  refresh(slot: Slot, beneathToo?: boolean) {
    this.run(() => this.notify(slot, beneathToo))
  }

  #mark(slot: Slot) {
    writable(slot).version++
    if (slot.subscriber || slot.moreSubscribers?.size) this.#toNotify.add(slot)
  }

  /** Runs a callback so that a throw cannot stop the form. */
  attempt(callback: () => void) {
    try {
      callback()
    } catch (error) {
      this.reportError(error)
    }
  }

  reportError(error: unknown) {
    try {
      this.#onError(error)
    } catch (failure) {
      console.error(failure)
    }
  }
}
