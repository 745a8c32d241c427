import type { IssueInput, Rule, RuleContext } from '../../core/index.js'
import { checkRuleOptions, define, skipBlank, textOf, type RuleOptions } from '../define/rule.js'
import { counted, fault, figure } from '../define/english.js'
import { checkOrder, COUNT, either, FLAG, FUNCTION, refuse } from '../define/options.js'
import { compare, isMultiple, readDecimal, toDecimal, type Decimal } from '../reading/decimal.js'

/** A function may read another field. While it gives no number, there is no bound. */
type Bound = number | ((context: RuleContext) => unknown)

export interface NumberOptions extends RuleOptions {
  integer?: boolean
  min?: Bound
  max?: Bound
  greaterThan?: Bound
  lessThan?: Bound
  equalTo?: Bound
  otherThan?: Bound
  odd?: boolean
  even?: boolean
  multipleOf?: number
  /** The most digits after the decimal point. */
  decimals?: number
}

/** Each bound's words, and the results of comparing a value with it that fail. */
const BOUNDS: readonly [keyof NumberOptions & string, string, number[]][] = [
  ['min', 'must be at least', [-1]],
  ['greaterThan', 'must be greater than', [-1, 0]],
  ['max', 'must be at most', [1]],
  ['lessThan', 'must be less than', [0, 1]],
  ['equalTo', 'must be', [-1, 1]],
  ['otherThan', 'must not be', [0]],
]

const UNFINISHED = /^[+-]?(?:\.?|(?:\d+(?:\.\d*)?|\.\d+)e[+-]?)$/i

const notWhole = () => fault('number.integer', 'must be a whole number')

/** Names the cause where the text is a number to a person, but not to `Number()`. */
function misspelt(text = ''): IssueInput {
  if (/\d/.test(text) && !/[^\d\s.,'’+-]/.test(text)) {
    const separator = /[\s,'’]/.exec(text)?.[0]
    if (separator) {
      const words = `must be written without "${separator}", and with "." before any decimals`
      return fault('number.separator', words, { separator, decimal: '.' })
    }
  } else if (/\p{Nd}/u.test(text) && !/[^\p{Nd}.+−–－．-]/u.test(text)) {
    return fault('number.characters', 'must be written with the characters 0 to 9, "-" and "."')
  }
  return fault('number.invalid', 'must be a number')
}

function checkBounds(value: Decimal, sign: number, options: NumberOptions, context: RuleContext) {
  for (const [key, words, failing] of BOUNDS) {
    const bound = options[key] as Bound | undefined
    const given = typeof bound === 'function' ? bound(context) : bound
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
  const bound = either([Number.isFinite, 'a finite number'], FUNCTION)
  checkRuleOptions('number', options, {
    integer: FLAG,
    min: bound,
    max: bound,
    greaterThan: bound,
    lessThan: bound,
    equalTo: bound,
    otherThan: bound,
    odd: FLAG,
    even: FLAG,
    multipleOf: [(value) => Number.isFinite(value) && (value as number) > 0, 'a number above 0'],
    decimals: COUNT,
  })
  if (options.odd && options.even) refuse('number', 'no value can be both "odd" and "even"')
  const fixed = Object.fromEntries(Object.entries(options).filter(([, v]) => Number.isFinite(v)))
  for (const low of ['min', 'greaterThan', 'equalTo']) {
    for (const high of ['max', 'lessThan', 'equalTo']) {
      checkOrder('number', fixed, [low, high], low === 'greaterThan' || high === 'lessThan')
    }
  }
}

/**
 * A number, or decimal text that `Number()` reads. Exact: `0.3` is a multiple of `0.1`.
 *
 * @example
 * number({ integer: true, min: 1, max: (context) => context.get('stock') })
 */
export function number(options: NumberOptions = {}): Rule {
  checkSense(options)
  const { integer, odd, even, decimals: count = Infinity } = options
  const whole = integer || odd || even || count === 0

  const check: Rule = (value, context) => {
    const text = textOf(value)?.trim()
    if (!text) return misspelt()
    const sign = text[0] === '-' ? -1 : 1
    const decimal = readDecimal(text)
    if (decimal === 'precision') return fault('number.precision', 'has too many digits')
    if (context.typing && whole && /[.e]$/i.test(text) && !/[^\d.e+-]/i.test(text)) {
      return notWhole()
    }
    if (!decimal) {
      if (!UNFINISHED.test(text)) return misspelt(text)
      if (!context.typing) {
        return { ...fault('number.incomplete', 'must be a complete number'), incomplete: true }
      }
      // The number nearest to zero that the text can still become.
      return checkBounds({ units: BigInt(sign), exponent: -400 }, sign, options, context)
    }
    if (whole && decimal.exponent < 0) return notWhole()
    if (-decimal.exponent > count) {
      const words = `must have at most ${counted(count, 'decimal place')}`
      return fault('number.decimals', words, { decimals: count, count })
    }
    return (
      checkBounds(decimal, sign, options, context) ??
      (context.typing ? undefined : checkSteps(decimal, options))
    )
  }
  return define(options, skipBlank(check))
}
