import type { IssueInput, Rule } from '../../core/index.js'
import { plainNumber } from '../../core/text/read-number.js'
import { because, withCause } from '../define/cause.js'
import {
  checkRuleOptions,
  define,
  skipBlank,
  textOf,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { counted, fault } from '../define/english.js'
import { FLAG, LOCALE } from '../define/options.js'
import { amountsIn } from '../reading/amount.js'
import { boundOptions, checkBounds, checkBoundsOrder, type Bounds } from '../reading/bounds.js'
import { toDecimal } from '../reading/decimal.js'
import type { NumberReader } from '../reading/typed-number.js'

/** The options of `money`. */
export interface MoneyOptions<Data = Untyped> extends RuleOptions<Data>, Bounds {
  /** Decides the separators. By default `en-US`. */
  locale?: string
  /** An ISO 4217 code. Decides the sign and the decimals; without it, any sign and two. */
  currency?: string
  /** Allows an amount below zero. So does a `min` below zero. */
  negative?: boolean
}

const LONGEST = 100

/**
 * An amount as a locale writes it, with or without grouping and a currency sign.
 *
 * @example
 * money({ locale: 'de', currency: 'EUR', max: 5000 }) // 1.234,50 €
 */
export function money<Data = Untyped>(options: MoneyOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('money', options, {
    locale: LOCALE,
    currency: [(value) => /^[A-Z]{3}$/.test(String(value)), 'a currency code such as "EUR"'],
    negative: FLAG,
    ...boundOptions(),
  })
  checkBoundsOrder('money', options)
  const { locale = 'en-US', currency, min, negative = typeof min === 'number' && min < 0 } = options
  let cached: ReturnType<typeof amountsIn> | undefined
  const amounts = () => (cached ??= amountsIn(locale, currency))
  const stray = new RegExp(
    `[^\\d \\p{Sc}.,'٫${currency ? '\\p{L}\\p{M}/' : ''}${negative ? '()-' : '-'}]${negative ? '' : '|(?<![.,-])-'}`,
    'u',
  )

  function issue() {
    const { example } = amounts()
    return fault('money', `must be an amount, such as ${example}`, { example })
  }

  function checkPlaces(typed: number) {
    const count = amounts().places
    if (typed <= count) return undefined
    const { example } = amounts()
    const words = `must have at most ${counted(count, 'decimal place')}, as in ${example}`
    return because(issue(), 'decimals', words, { count })
  }

  const read: NumberReader = (typed) => {
    if (typed.length > LONGEST) return issue()
    const amount = amounts().read(typed)
    if (amount)
      return checkPlaces(amount.fraction.length) ?? `${amount.negative ? '-' : ''}${amount.text}`
    const symbol = /[%‰٪]/.exec(plainNumber(typed))?.[0]
    if (!symbol) return withCause(issue(), typed, () => false)
    return because(issue(), 'symbol', `must be written without "${symbol}"`, { symbol })
  }

  function readValue(value: unknown): string | IssueInput {
    if (typeof value === 'string') return read(value)
    const decimal = toDecimal(textOf(value))
    return decimal ? (checkPlaces(-decimal.exponent) ?? String(value)) : issue()
  }

  const check: Rule = (value, context) => {
    const amount = readValue(value)
    if (typeof amount !== 'string') {
      const isText = typeof value === 'string' && value.length <= LONGEST
      return context.typing && isText && !stray.test(plainNumber(value)) ? undefined : amount
    }
    const sign = amount[0] === '-' ? -1 : 1
    if (sign < 0 && !negative) return because(issue(), 'negative', 'must not be negative')
    return checkBounds(toDecimal(amount)!, sign, options, [read], context)
  }
  return define(options, skipBlank(check), [{ readers: [read] }])
}
