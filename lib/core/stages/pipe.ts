import type { Pipe } from '../contract/pipe.js'
import type { Stage } from '../contract/stage.js'
import { Lane } from './lane.js'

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
