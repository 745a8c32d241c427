import isCurrency from 'validator/lib/isCurrency.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions } from '../define/rule.js'
import { fault } from '../define/english.js'
import { FLAG, LOCALE } from '../define/options.js'
import { escapeRegExp } from '../reading/text.js'
import { defaultOf } from './commonjs.js'

export interface MoneyOptions extends RuleOptions {
  /** Decides the separators. By default `en-US`. */
  locale?: string
  /** An ISO 4217 code. Decides the sign and the decimals; without it, any sign and two. */
  currency?: string
  /** Allows an amount below zero. */
  negative?: boolean
}

const plain = (text: string) =>
  text
    .replace(/\p{Zs}/gu, ' ')
    .replaceAll('’', "'")
    .replace('−', '-')

function conventionsOf({ locale = 'en-US', currency }: MoneyOptions) {
  const formatter = (options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn' })
  const part = (type: string, options: Intl.NumberFormatOptions) =>
    plain(
      formatter(options)
        .formatToParts(1234567.5)
        .find((p) => p.type === type)?.value ?? '',
    )
  const style = currency ? ({ style: 'currency', currency } as const) : {}
  const signs = (['code', 'symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
    currency ? escapeRegExp(part('currency', { ...style, currencyDisplay })) : '\\p{Sc}',
  )
  const sign = `(?:${signs.join('|')})`
  const places = currency ? formatter(style).resolvedOptions().maximumFractionDigits! : 2
  return {
    signed: new RegExp(`^(-?)${sign} ?(.*)$|^(.*?) ?${sign}$`, 'iu'),
    // Some locales group money otherwise than other numbers, and people type both.
    groups: [part('group', style), part('group', {})],
    decimal: part('decimal', { ...style, minimumFractionDigits: 1 }),
    lakhs: part('integer', {}) === '12',
    places,
    example: formatter({ ...style, minimumFractionDigits: places }).format(places ? 1234.5 : 1234),
  }
}

/**
 * An amount as a locale writes it, with or without grouping and a currency sign.
 *
 * @example
 * money({ locale: 'de', currency: 'EUR' }) // 1.234,50 €
 */
export function money(options: MoneyOptions = {}): Rule {
  checkRuleOptions('money', options, {
    locale: LOCALE,
    currency: [(value) => /^[A-Z]{3}$/.test(String(value)), 'a currency code such as "EUR"'],
    negative: FLAG,
  })
  let cached: ReturnType<typeof conventionsOf> | undefined
  const conventions = () => (cached ??= conventionsOf(options))

  function test(text: string) {
    const { signed, groups, decimal, lakhs, places } = conventions()
    let amount = plain(text).replace(signed, '$1$2$3')
    // The package knows only groups of three.
    if (lakhs) amount = amount.replace(/^-?\d\d?(,\d\d)+,\d{3}\b/, (n) => n.replaceAll(',', ''))
    return groups.some((group) =>
      defaultOf(isCurrency)(amount, {
        symbol: '',
        allow_negatives: !!options.negative,
        thousands_separator: group,
        decimal_separator: decimal,
        allow_decimal: places > 0,
        digits_after_decimal: Array.from({ length: places || 1 }, (_, index) => index + 1),
      }),
    )
  }

  const rule = defineFormat(options, {
    longest: 64,
    test,
    stray: new RegExp(
      `[^\\d\\p{Zs}\\p{Sc}.,'’${options.currency ? '\\p{L}/' : ''}${options.negative ? '−-' : ''}]`,
      'u',
    ),
    issue() {
      const { example } = conventions()
      return fault('money', `must be an amount, such as ${example}`, { example })
    },
  })
  // A number has no spelling of its own, so it is given the locale's.
  return (value, context) =>
    rule(
      Number.isFinite(value) ? String(value).replace('.', conventions().decimal) : value,
      context,
    )
}
