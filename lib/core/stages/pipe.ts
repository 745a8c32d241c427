import type { OperatorFunction } from 'rxjs'
import type { Patch, Stage, StageContext } from '../pipeline/stage.js'
import { Lane } from './lane.js'

/** A change as an operator sees it. Emitting it, with the same `context`, passes it. */
export interface PipedChange {
  readonly data: Patch
  readonly fail: Parameters<Stage>[2]
  readonly context: StageContext
}

export type Pipe = OperatorFunction<PipedChange, PipedChange>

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
    // In a memo, a lane moves with its row, and is closed on reset and unmount.
    const [first = '', ...others] = Object.keys(data).sort()
    const lanes = context.memo(first)
    const key = JSON.stringify(others)
    let lane = lanes.get(key) as Lane | undefined
    if (!lane || lane.closed || lane.operator !== operator) {
      lane?.unsubscribe()
      lane = new Lane(operator)
      lanes.set(key, lane)
    }
    lane.send({ data, fail, context }, update)
  }
}
