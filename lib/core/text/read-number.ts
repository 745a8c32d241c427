import { toAscii, withoutInvisible } from './characters.js'

export type Signs = readonly [decimal: string, group: string]

/** A number as it was typed, in ASCII and without grouping. `Number()` reads its `text`. */
export interface Digits {
  readonly text: string
  readonly whole: string
  readonly fraction: string
  readonly power?: string
}

/** Why text is no number: an issue, whose message is a label followed by `words`. */
export interface Misspelling {
  readonly code: string
  readonly words: string
  readonly params: Record<string, string>
  readonly incomplete?: true
}

/** Whatever a keyboard or `Intl` makes of a number, in the characters that `readNumber` knows. */
export const plainNumber = (text: string) =>
  toAscii(withoutInvisible(text))
    .replace(/[’٬]/g, "'")
    .replace(/،/g, ',')
    .replace(/\s+/g, ' ')
    .trim()

/** From a sample, as React Native has no `formatToParts`. */
export function signsOf(locale: string, options?: Intl.NumberFormatOptions): Signs {
  const digits = { numberingSystem: 'latn', minimumFractionDigits: 1, maximumFractionDigits: 1 }
  const sample = new Intl.NumberFormat(locale, { ...options, ...digits }).format(1e7 + 0.5)
  const [, group, decimal] = /(\D?)000(\D)5/.exec(plainNumber(sample))!
  return [decimal === '٫' ? '.' : decimal!, group || ' ']
}

/** In threes or, as in India, in twos before the last three. */
function isGrouped([first, ...rest]: string[]) {
  const last = rest.pop()!
  const width = rest[0]?.length ?? 3
  return (
    /^[1-9]/.test(first!) &&
    last.length === 3 &&
    (width === 3 || width === 2) &&
    first!.length <= width &&
    rest.every(({ length }) => length === width)
  )
}

export const INVALID: Misspelling = {
  code: 'number.invalid',
  words: 'must be a number',
  params: {},
}
const INCOMPLETE: Misspelling = {
  code: 'number.incomplete',
  words: 'must be a complete number',
  params: {},
  incomplete: true,
}

function unreadable(plain: string): Misspelling {
  const symbol = /\d/.test(plain) && /[%‰٪\p{Sc}]/u.exec(plain)?.[0]
  if (!symbol) return INVALID
  const words = `must be written without "${symbol}"`
  return { ...INVALID, words, params: { cause: 'symbol', symbol } }
}

/** The one reader of typed numbers, for inputs, rules and the server alike. */
export function readNumber(typed: string, [decimal, group]: Signs): Digits | Misspelling {
  const misplaced = (separator: string) => ({
    code: 'number.separator',
    words: `must be written without "${separator}", and with "${decimal}" before any decimals`,
    params: { separator, decimal },
  })
  const plain = plainNumber(typed).replace(/٫/g, decimal)
  const [match, sign, body = '', power] =
    /^([+-]?) ?((?! )[\d.,' ]*)(e[+-]?\d*)?$/i.exec(plain) ?? []
  if (!match) return unreadable(plain)
  if (!/\d/.test(body)) return power || (body && body !== decimal) ? INVALID : INCOMPLETE

  const [grouped = '', fraction = '', ...more] = body.split(decimal)
  const separator = /\D/.exec(grouped)?.[0]
  if (separator) {
    const mayGroup = separator === group || separator === ' ' || separator === "'"
    const groups = grouped.split(separator)
    if (!mayGroup || /\D/.test(groups.join(''))) return misplaced(separator)
    if (body.endsWith(separator) && !power && !fraction) return INCOMPLETE
    if (!isGrouped(groups)) return misplaced(separator)
  }
  if (more.length) return INVALID
  const stray = /\D/.exec(fraction)?.[0]
  if (stray) return misplaced(stray)
  if (power && !/\d/.test(power)) return INCOMPLETE

  const whole = grouped.replace(/\D/g, '')
  return { text: `${sign}${whole}.${fraction}${power ?? ''}`, whole, fraction, power }
}
