import {
  INVALID,
  plainNumber,
  readNumber,
  signsOf,
  type Misspelling,
  type Signs,
} from './read-number.js'

/** The options of `parseNumber`. */
export interface ParseNumberOptions {
  /** Decides which of `.` and `,` marks decimals, and which may group digits. By default `'en'`. */
  locale?: string
  /** What the message calls the field. */
  label?: string
}

/** On a server the locales come from requests, so the cache must not grow without end. */
const MOST_LOCALES = 100
const signsByLocale = /* @__PURE__ */ new Map<string, Signs>()

function cachedSigns(locale: string): Signs {
  if (signsByLocale.size >= MOST_LOCALES) signsByLocale.clear()
  if (!signsByLocale.has(locale)) signsByLocale.set(locale, signsOf(locale))
  return signsByLocale.get(locale)!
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
  const signs = cachedSigns(options.locale ?? 'en')
  // Most numbers are these, which every language reads alike.
  if (/^\d{1,15}$/.test(text)) return Number(text)
  const fault = ({ words, ...issue }: Misspelling) =>
    Object.assign(new Error(`${options.label || 'This field'} ${words}`), issue)

  if (text.length > LONGEST) throw fault(INVALID)
  if (!plainNumber(text)) return null
  const read = readNumber(text, signs)
  if ('code' in read) throw fault(read)
  const value = Number(read.text)
  const kept = value.toExponential().replace(/e.*|\D/g, '')
  if (!Number.isFinite(value) || significant(kept) !== significant(read.whole + read.fraction)) {
    throw fault({ code: 'number.precision', words: 'has too many digits', params: {} })
  }
  return value || 0
}
