import { isObservable, Subject, Subscription } from 'rxjs'
import { advice } from '../advice.js'
import { toIssues } from '../issue.js'
import type { Patch, StageContext } from '../contract/stage.js'
import type { Pipe, PipedChange } from '../contract/pipe.js'

const hasError = (errors: Parameters<PipedChange['fail']>[0]) =>
  errors instanceof Error || Object.values(errors).some((verdict) => toIssues(verdict).length)

/**
 * An operator at work on one set of paths. Unsubscribing completes its input, which makes a
 * `debounceTime` give up what it has. Its output is heard until the last change has its answer.
 */
export class Lane extends Subscription {
  readonly #input = new Subject<PipedChange>()
  readonly #updates = new WeakMap<StageContext, (data: Patch) => void>()
  #output?: Subscription
  /** The newest change. It has superseded those before it. */
  #last?: PipedChange
  #waiting = false

  constructor(readonly operator: Pipe) {
    super(() => {
      this.#input.complete()
      if (!this.#waiting) this.#output?.unsubscribe()
    })
  }

  send({ data, fail, context }: PipedChange, update: (data: Patch) => void) {
    const change: PipedChange = {
      data,
      context,
      fail: (errors) => {
        fail(errors)
        if (hasError(errors)) this.#stopWaiting(context)
      },
    }
    this.#updates.set(context, update)
    this.#last = change
    this.#waiting = true
    this.#output ??= this.#listen()
    this.#input.next(change)
    if (!this.#waiting) return

    const flush = () => this.#waiting && this.#last === change && this.unsubscribe()
    context.signal.addEventListener('abort', () => this.#stopWaiting(context))
    if (context.flush.aborted) flush()
    else context.flush.addEventListener('abort', flush)
  }

  #listen(): Subscription {
    const output = this.operator(this.#input.asObservable())
    if (!isObservable(output)) {
      throw new TypeError('pipe must be an RxJS operator, such as debounceTime(300).')
    }
    return output.subscribe({
      next: (change) => this.#pass(change),
      error: (cause) => {
        this.#last!.fail(cause instanceof Error ? cause : new Error(String(cause), { cause }))
        this.unsubscribe()
      },
      complete: () => {
        if (this.#waiting) this.#last!.context.block()
        this.#waiting = false
        this.unsubscribe()
      },
    })
  }

  #pass(change: PipedChange | undefined) {
    const update = change && this.#updates.get(change.context)
    if (!update) {
      return this.#last!.fail(
        new TypeError(`A pipe must emit the change that it got.${advice('pipedChange')}`),
      )
    }
    update(change.data)
    this.#stopWaiting(change.context)
  }

  #stopWaiting(context: StageContext) {
    if (context !== this.#last!.context) return
    this.#waiting = false
    if (this.closed) this.#output?.unsubscribe()
  }
}
