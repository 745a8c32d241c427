import type { Rule } from '../../core/index.js'
import {
  checkRuleOptions,
  define,
  judgedPath,
  skipBlank,
  textOf,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { counted, fault, figure } from '../define/english.js'
import { COUNT, FLAG, LOCALE, refuse } from '../define/options.js'
import { readersAt } from '../define/verdict.js'
import { boundOptions, checkBounds, checkBoundsOrder, type Bounds } from '../reading/bounds.js'
import { isMultiple, readDecimal, toDecimal, type Decimal } from '../reading/decimal.js'
import { notANumber, readerFor, readWith } from '../reading/typed-number.js'

/** The options of `number`. */
export interface NumberOptions<Data = Untyped> extends RuleOptions<Data>, Bounds {
  /** Reads text as a `NumberInput` of this locale does. By default, as the field's `money` does, or else as `Number()`. */
  locale?: string
  /** Only whole numbers pass. */
  integer?: boolean
  /** Only odd whole numbers pass. */
  odd?: boolean
  /** Only even whole numbers pass. */
  even?: boolean
  /** Only multiples of this pass, such as those of `0.05`. */
  multipleOf?: number
  /** The most digits after the decimal point. */
  decimals?: number
}

const notWhole = () => fault('number.integer', 'must be a whole number')

function checkSteps(value: Decimal, { odd, even, multipleOf }: NumberOptions) {
  const isEven = isMultiple(value, { units: 2n, exponent: 0 })
  if (odd && isEven) return fault('number.odd', 'must be an odd number')
  if (even && !isEven) return fault('number.even', 'must be an even number')
  if (multipleOf && !isMultiple(value, toDecimal(multipleOf)!)) {
    return fault('number.multipleOf', `must be a multiple of ${figure(multipleOf)}`, { multipleOf })
  }
  return undefined
}

function checkSense(options: NumberOptions) {
  checkRuleOptions('number', options, {
    integer: FLAG,
    ...boundOptions(),
    odd: FLAG,
    even: FLAG,
    multipleOf: [(value) => Number.isFinite(value) && (value as number) > 0, 'a number above 0'],
    decimals: COUNT,
    locale: LOCALE,
  })
  if (options.odd && options.even) refuse('number', 'no value can be both "odd" and "even"')
  checkBoundsOrder('number', options)
}

/**
 * A number, or text that is one. Exact: `0.3` is a multiple of `0.1`.
 *
 * @example
 * number({ integer: true, min: 1, max: (context) => context.get('stock') })
 */
export function number<Data = Untyped>(options: NumberOptions<Data> = {}): Rule<Untyped, Data> {
  checkSense(options)
  const { integer, odd, even, decimals: count = Infinity } = options
  const whole = integer || odd || even || count === 0
  const own = options.locale ? [readerFor(options.locale)] : []

  const check: Rule = (value, context) => {
    const text = textOf(value)
    if (text === undefined) return notANumber()
    const readers =
      own.length || typeof value !== 'string' ? own : readersAt(judgedPath(context), context)
    const read = typeof value === 'string' ? readWith(readers, text) : text
    if (context.typing && whole && !readers.length && /^[\d.e+-]*[.e]$/i.test(text.trim())) {
      return notWhole()
    }
    if (typeof read !== 'string') {
      // A group of digits or a currency's sign may be half typed.
      const mayMend = read.incomplete || (readers.length > 0 && read.code !== 'number.invalid')
      if (!context.typing || !mayMend) return read
      // The number nearest to zero that the text can still become.
      const sign = /^\s*[−-]/.test(text) ? -1 : 1
      return checkBounds({ units: BigInt(sign), exponent: -400 }, sign, options, readers, context)
    }
    const sign = read[0] === '-' ? -1 : 1
    const decimal = readDecimal(read)!
    if (decimal === 'precision') return fault('number.precision', 'has too many digits')
    if (whole && decimal.exponent < 0) return notWhole()
    if (-decimal.exponent > count) {
      const words = `must have at most ${counted(count, 'decimal place')}`
      return fault('number.decimals', words, { decimals: count, count })
    }
    return (
      checkBounds(decimal, sign, options, readers, context) ??
      (context.typing ? undefined : checkSteps(decimal, options))
    )
  }
  return define(options, skipBlank(check), [{ readers: own }])
}
