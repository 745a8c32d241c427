import type { RuleContext } from '../../core/index.js'
import { fault, figure } from '../define/english.js'
import { checkOrder, either, FUNCTION } from '../define/options.js'
import { compare, toDecimal, type Decimal } from './decimal.js'
import { readWith, type NumberReader } from './typed-number.js'

/** A function may read another field. While it gives no number, there is no bound. */
type Bound = number | ((context: RuleContext) => unknown)

/** The limits that `number` and `money` take. Each is a number, or a function that gives one. */
export interface Bounds {
  /** The least value that passes: a number, or a function such as `({ get }) => get('from')`. */
  min?: Bound
  /**
   * The greatest value that passes: a number, or a function such as `({ get }) => get('stock')`.
   */
  max?: Bound
  /** Like `min`, but this value itself fails. */
  greaterThan?: Bound
  /** Like `max`, but this value itself fails. */
  lessThan?: Bound
  /** The only value that passes: a number, or a function that gives one. */
  equalTo?: Bound
  /** A value that fails: a number, or a function that gives one. */
  otherThan?: Bound
}

/** Each bound's words, and the results of comparing a value with it that fail. */
const BOUNDS: readonly [keyof Bounds, string, number[]][] = [
  ['min', 'must be at least', [-1]],
  ['greaterThan', 'must be greater than', [-1, 0]],
  ['max', 'must be at most', [1]],
  ['lessThan', 'must be less than', [0, 1]],
  ['equalTo', 'must be', [-1, 1]],
  ['otherThan', 'must not be', [0]],
]

export function boundOptions() {
  const bound = either([Number.isFinite, 'a finite number'], FUNCTION)
  return {
    min: bound,
    max: bound,
    greaterThan: bound,
    lessThan: bound,
    equalTo: bound,
    otherThan: bound,
  }
}

export function checkBoundsOrder(name: string, bounds: Bounds) {
  const fixed = Object.fromEntries(Object.entries(bounds).filter(([, v]) => Number.isFinite(v)))
  for (const low of ['min', 'greaterThan', 'equalTo']) {
    for (const high of ['max', 'lessThan', 'equalTo']) {
      checkOrder(name, fixed, [low, high], low === 'greaterThan' || high === 'lessThan')
    }
  }
}

/** Text from another field is read as this field's is, where it can be. */
function limitOf(bound: Bound | undefined, readers: readonly NumberReader[], context: RuleContext) {
  const given = typeof bound === 'function' ? bound(context) : bound
  const read = typeof given === 'string' && readWith(readers, given)
  return typeof read === 'string' ? read : given
}

export function checkBounds(
  value: Decimal,
  sign: number,
  bounds: Bounds,
  readers: readonly NumberReader[],
  context: RuleContext,
) {
  for (const [key, words, failing] of BOUNDS) {
    const given = limitOf(bounds[key], readers, context)
    const limit = toDecimal(given)
    if (!limit) continue
    const order = compare(value, limit)
    if (!failing.includes(order)) continue
    // More digits only take a number further from zero.
    if (context.typing && (order === -sign || !failing.includes(sign))) continue
    const shown = Number(given) || 0
    return fault(`number.${key}`, `${words} ${figure(shown)}`, { [key]: shown })
  }
  return undefined
}
