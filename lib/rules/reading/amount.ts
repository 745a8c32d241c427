import { plainNumber, readNumber, signsOf } from '../../core/text/read-number.js'
import type { Digits, Signs } from '../../core/text/read-number.js'

const NUMBER = /\d(?:[\d.,'٫ $]*\d)?/

/** Intl writes a currency's name in the plural form for each of these. */
const SAMPLES = [1, 2, 5, 11, 100, 1.5]

/** In `kr.50` the full stop belongs to the currency, and in `$.50` to the number. */
const PARTS = /^(\D*?)((?:(?<!\p{L})\.|[,٫])?\d(?:.*\d)?)(\D*)$/u

/** Finds the number, and what is around it besides a minus or an accountant's brackets. */
function takeApart(text: string) {
  // `5,-` is a whole amount.
  const [, left = '', number = '', right = ''] =
    PARTS.exec(text.replace(/(\d)[.,]--?(?!\d)/, '$1')) ?? []
  const unsigned = left.replace(/^-|- ?$/, '')
  const [before, after] =
    left.includes('(') && right.includes(')')
      ? [left.replace('(', ''), right.replace(/\)(?!.*\))/, '')]
      : [unsigned, unsigned === left ? right.replace(/^-/, '') : right]
  return {
    number,
    before: before.trim(),
    after: after.trim(),
    negative: before !== left || after !== right,
  }
}

/** How a locale writes amounts of one currency, or of any. */
export function amountsIn(locale: string, currency: string | undefined) {
  const style = { style: 'currency', currency: currency ?? 'USD' } as const
  const format = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options)
  const places = format(style).resolvedOptions().maximumFractionDigits!
  const unitOf = (amount: string) =>
    plainNumber(amount)
      .split(NUMBER)
      .map((side) => side.trim())
      .join(' ')
      .trim()

  function ownUnits() {
    const formats = (['code', 'symbol', 'narrowSymbol', 'name'] as const).flatMap(
      (currencyDisplay) =>
        [0, places].map((minimumFractionDigits) =>
          format({ ...style, currencyDisplay, minimumFractionDigits }),
        ),
    )
    return formats.flatMap((one) => SAMPLES.map((n) => unitOf(one.format(n)).toLowerCase()))
  }
  const allUnits = () =>
    (Intl.supportedValuesOf?.('currency') ?? []).flatMap((code) => [
      code,
      unitOf(format({ ...style, currency: code }).format(1)),
    ])
  let units: Set<string> | undefined
  const isUnit = (unit: string) =>
    currency
      ? (units ??= new Set(ownUnits())).has(unit.toLowerCase())
      : /^\p{Sc}$/u.test(unit) || (units ??= new Set(allUnits())).has(unit)

  // Some locales write money with other separators than numbers, and people type both.
  const [ofNumbers, ofMoney] = [signsOf(locale), signsOf(locale, style)]
  const [first, second] = currency ? [ofMoney, ofNumbers] : [ofNumbers, ofMoney]
  const clash = first[0] === second[1] || first[1] === second[0]
  const spellings: Signs[] = clash ? [first] : [first, second]

  function readDigits(number: string) {
    for (const [decimal, group] of spellings) {
      // In Cape Verde, the currency's sign stands for the decimal comma.
      const read =
        decimal === '$'
          ? readNumber(number.replace('$', ','), [',', group])
          : readNumber(number, [decimal, group])
      if (!('code' in read)) return read
    }
    return undefined
  }

  function read(typed: string): (Digits & { negative: boolean }) | undefined {
    const { number, before, after, negative } = takeApart(plainNumber(typed))
    const digits = readDigits(number)
    const unit = `${before} ${after}`.trim()
    if (!digits || digits.power || (unit && !isUnit(unit))) return undefined
    return { ...digits, negative }
  }

  const exampleStyle = { ...(currency && style), minimumFractionDigits: places }
  const example = format({ ...exampleStyle, numberingSystem: 'latn' }).format(
    places ? 1234.5 : 1234,
  )
  return { read, places, example }
}
