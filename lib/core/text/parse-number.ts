import type { IssueInput } from '../issue.js'

export interface ParseNumberOptions {
  /** Decides which of `.` and `,` marks decimals, and which may group digits. By default `'en'`. */
  locale?: string
  /** What the message calls the field. */
  label?: string
}

type Signs = readonly [decimal: string, group: string]

/** On a server the locales come from requests, so the cache must not grow without end. */
const MOST_LOCALES = 100
const signsByLocale = /* @__PURE__ */ new Map<string, Signs>()

function signsOf(locale: string): Signs {
  let signs = signsByLocale.get(locale)
  if (!signs) {
    const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(
      1e7 + 0.5,
    )
    const sign = (name: string) => parts.find(({ type }) => type === name)?.value ?? ' '
    if (signsByLocale.size >= MOST_LOCALES) signsByLocale.clear()
    signsByLocale.set(locale, (signs = [sign('decimal'), sign('group')]))
  }
  return signs
}

/** Unicode keeps each script's digits in a run of ten that starts at zero. */
function digitOf(character: string) {
  const code = character.codePointAt(0)!
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return `${(code - zero) % 10}`
}

/** Not NFKC, which would turn `2²` into 22. */
const toAscii = (text: string, decimal: string) =>
  text
    .replace(/[\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, digitOf)
    .replace(/[−‐‑‒–]/g, '-')
    .replace(/[’٬]/g, "'")
    .replace(/٫/g, decimal)
    .replace(/\s+/g, ' ')
    .trim()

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

function significant(digits: string) {
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return digits.slice(0, end).replace(/^0+/, '')
}

/** Longer than any number that JavaScript can hold, written out in full. */
const LONGEST = 1_000

/**
 * Reads a number as people type and paste it. Blank text is `null`. Anything else that is no exact
 * number throws an error with an issue's `code` and `params`, as a field's `parse` should.
 *
 * @example
 * parseNumber('1.234,5', { locale: 'de' }) // 1234.5
 */
export function parseNumber(text: string, options: ParseNumberOptions = {}): number | null {
  if (typeof text !== 'string') {
    throw new TypeError(`parseNumber() reads text, but got ${typeof text}.`)
  }
  const [decimal, group] = signsOf(options.locale ?? 'en')
  const fault = (code: string, words: string, more?: Partial<IssueInput>) =>
    Object.assign(
      new Error(`${options.label || 'This field'} ${words}`),
      { code, params: {} },
      more,
    )
  const invalid = () => fault('number.invalid', 'must be a number')
  const incomplete = () =>
    fault('number.incomplete', 'must be a complete number', { incomplete: true })
  const misplaced = (separator: string) =>
    fault(
      'number.separator',
      `must be written without "${separator}", and with "${decimal}" before any decimals`,
      { params: { separator, decimal } },
    )

  if (text.length > LONGEST) throw invalid()
  const plain = toAscii(text, decimal)
  if (!plain) return null
  const [match, sign, body = '', power] = /^([+-]?) ?([\d.,' ]*)(e[+-]?\d*)?$/i.exec(plain) ?? []
  if (!match) throw invalid()
  if (!/\d/.test(body)) throw power || (body && body !== decimal) ? invalid() : incomplete()

  const [whole = '', fraction = '', ...more] = body.split(decimal)
  const separator = /\D/.exec(whole)?.[0]
  if (separator) {
    const mayGroup = separator === group || separator === ' ' || separator === "'"
    const groups = whole.split(separator)
    if (!mayGroup || /\D/.test(groups.join(''))) throw misplaced(separator)
    if (body.endsWith(separator) && !power && !fraction) throw incomplete()
    if (!isGrouped(groups)) throw misplaced(separator)
  }
  if (more.length) throw invalid()
  const stray = /\D/.exec(fraction)?.[0]
  if (stray) throw misplaced(stray)
  if (power && !/\d/.test(power)) throw incomplete()

  const digits = whole.replace(/\D/g, '')
  const value = Number(`${sign}${digits}.${fraction}${power ?? ''}`)
  const kept = value.toExponential().replace(/e.*|\D/g, '')
  if (!Number.isFinite(value) || significant(kept) !== significant(digits + fraction)) {
    throw fault('number.precision', 'has too many digits')
  }
  return value || 0
}
