import { demand, refuse, TEXT } from '../define/options.js'
import { escapeRegExp, growsInto } from './text.js'

export const ISO = 'yyyy-mm-dd'

/** A format, taken apart. Days are `yyyy-mm-dd` text throughout, which sorts and has no zone. */
export interface DayFormat {
  /** How many characters of `yyyy-mm-dd` the format tells apart. */
  precision: number
  /** Whether the text has the right digits and separators, be it a real day or not. */
  fits(text: string): boolean
  /** Whether there is room in the text for more typing, anywhere, to make it fit. */
  mayGrow(text: string): boolean
  read(text: string): string | undefined
  write(day: string): string
}

const pad = (value: number | string, width: number) => String(value).padStart(width, '0')

function toDay(year: number, month: number, day: number): string | undefined {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return real && year >= 1 && year <= 9999 ? date.toISOString().slice(0, 10) : undefined
}

/** The day on which a moment falls, here or in a time zone. */
export function dayOf(date: Date, timeZone?: string): string | undefined {
  if (!timeZone || Number.isNaN(+date)) {
    return toDay(date.getFullYear(), date.getMonth() + 1, date.getDate())
  }
  const parts = new Intl.DateTimeFormat('en-US', { timeZone }).formatToParts(date)
  const part = (name: string) => Number(parts.find(({ type }) => type === name)?.value)
  return toDay(part('year'), part('month'), part('day'))
}

export function dayFormat(name: string, format: string): DayFormat {
  demand(name, 'the format', format, TEXT)
  const tokens = format.toLowerCase().match(/y+|m+|d+|[^]/g)!
  const fields = tokens.filter((token) => /[a-z\d]/.test(token))
  const units = fields.map((field) => field[0]).sort()
  if (
    !fields.every((field) => /^(yy|yyyy|mm?|dd?)$/.test(field)) ||
    !['dmy', 'my', 'y'].includes(units.join('')) ||
    tokens.some(
      (token, i) =>
        /^[dm]$/.test(token) && /[dmy]/.test(`${tokens[i - 1] ?? ''}${tokens[i + 1] ?? ''}`),
    )
  ) {
    refuse(
      name,
      `the format "${format}" is not understood. Write it like yyyy-mm-dd, d/m/yyyy or mm/yy`,
    )
  }
  const spell = (field: (token: string) => string, literal = (token: string) => token) =>
    tokens.map((token) => (fields.includes(token) ? field(token) : literal(token))).join('')
  const width = (token: string) => Math.max(token.length, 2)
  const shape = new RegExp(`^${spell((t) => `(\\d{${t.length},${width(t)}})`, escapeRegExp)}$`)
  const slots = spell((token) => '0'.repeat(width(token)))

  return {
    precision: 1 + 3 * units.length,
    fits: (text) => shape.test(text),
    mayGrow: (text) => text.length < slots.length && growsInto(text.replace(/\d/g, '0'), slots),
    read(text) {
      const match = shape.exec(text)
      if (!match) return undefined
      const part = (unit: string) => {
        const index = fields.findIndex((field) => field[0] === unit)
        return index < 0 ? 1 : Number(match[index + 1])
      }
      const century = fields.includes('yy') ? (part('y') < 69 ? 2000 : 1900) : 0
      return toDay(century + part('y'), part('m'), part('d'))
    },
    write(day) {
      const parts = day.split('-').map(Number)
      return spell((token) => {
        const value = parts['ymd'.indexOf(token[0]!)]!
        return pad(token === 'yy' ? value % 100 : value, token.length)
      })
    },
  }
}

/**
 * Reads text in a format as a `yyyy-mm-dd` day, or gives `undefined` if it is no real day.
 * A format without a day gives the first of the month. `yy` is a year from 1969 to 2068.
 *
 * @example
 * parseDate('29/02/2024', 'dd/mm/yyyy') // '2024-02-29'
 */
export function parseDate(text: string, format = ISO): string | undefined {
  const { read } = dayFormat('parseDate', format)
  return typeof text === 'string' ? read(text) : undefined
}

/**
 * Writes a `yyyy-mm-dd` day, or the local day of a `Date`, in a format.
 *
 * @example
 * formatDate('2024-02-29', 'd.m.yyyy') // '29.2.2024'
 */
export function formatDate(date: string | Date, format = ISO): string {
  const day = date instanceof Date ? dayOf(date) : parseDate(date)
  demand('formatDate', 'the date', date, [() => !!day, 'a real yyyy-mm-dd day or a valid Date'])
  return dayFormat('formatDate', format).write(day!)
}
