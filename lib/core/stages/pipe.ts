import { Subject, Subscription, type OperatorFunction } from 'rxjs'
import type { Patch, Stage, StageContext } from '../pipeline/stage.js'

/** A change as an operator sees it. Emitting it, with the same `context`, passes it. */
export interface PipedChange {
  readonly data: Patch
  readonly fail: Parameters<Stage>[2]
  readonly context: StageContext
}

export type Pipe = OperatorFunction<PipedChange, PipedChange>

/** The operator at work on one set of paths. */
class Lane extends Subscription {
  readonly input = new Subject<PipedChange>()
  readonly #updates = new WeakMap<StageContext, (data: Patch) => void>()
  #waiting?: PipedChange

  constructor(readonly operator: Pipe) {
    super()
    // Completing, unlike unsubscribing, lets a `debounceTime` give up what it has.
    this.add(() => this.input.complete())
    const end = (last: (change: PipedChange) => void) => {
      if (this.#waiting) last(this.#waiting)
      this.unsubscribe()
    }
    const stray = new TypeError('A pipe must emit the change it got: { ...change, data }.')
    const output = operator(this.input).subscribe({
      next: (change) => {
        const update = this.#updates.get(change?.context)
        if (!update) return this.#waiting?.fail(stray)
        if (change.context === this.#waiting?.context) this.#waiting = undefined
        update(change.data)
        if (this.closed && !this.#waiting) output.unsubscribe()
      },
      error: (cause) =>
        end(({ fail }) => fail(cause instanceof Error ? cause : new Error(`${cause}`, { cause }))),
      complete: () => end(({ context }) => context.block()),
    })
    this.add(() => this.#waiting || output.unsubscribe())
  }

  send(
    data: Patch,
    update: (data: Patch) => void,
    fail: PipedChange['fail'],
    context: StageContext,
  ) {
    const change: PipedChange = {
      data,
      context,
      fail: (errors) => {
        if (this.#waiting === change) this.#waiting = undefined
        fail(errors)
      },
    }
    this.#updates.set(context, update)
    this.input.next((this.#waiting = change))
    const flush = () => this.#waiting === change && this.unsubscribe()
    if (context.flush.aborted) flush()
    else context.flush.addEventListener('abort', flush)
  }
}

/**
 * Makes a stage of an RxJS operator, which is applied per set of paths.
 *
 * @example
 * createForm({ use: [fromOperator(debounceTime(300))] })
 */
export function fromOperator(operator: Pipe): Stage {
  if (typeof operator !== 'function') {
    throw new TypeError(`pipe must be an RxJS operator, but is ${typeof operator}.`)
  }
  return function pipe(data, update, fail, context) {
    const [first = '', ...others] = Object.keys(data).sort()
    // A trie of memos, so that a lane follows its rows when they move.
    let memo = context.memo(first)
    const lanes = memo
    for (const path of others) {
      const key = context.memo(path)
      memo = (memo.get(key) ?? memo.set(key, new Map()).get(key)) as typeof memo
    }
    let lane = lanes.get(memo) as Lane | undefined
    if (!lane || lane.closed || lane.operator !== operator) {
      lane?.unsubscribe()
      lanes.set(memo, (lane = new Lane(operator)))
    }
    lane.send(data, update, fail, context)
  }
}
