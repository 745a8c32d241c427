import { readDateObject } from '../core/data/day.js'
import { isContainer } from '../core/data/value.js'
import { parseNumber, type IssueInput } from '../core/index.js'
import type { MarkedType, Marks } from './markers.js'
import type { FieldParser } from './options.js'

/** `moment` is a `Date`, where `date` is a day as text. `other` is a class instance, such as a dayjs. */
export type Kind = MarkedType | 'bigint' | 'other'

/** A posted value that cannot be read. It becomes the error of its field. */
export class Fault extends Error implements IssueInput {
  constructor(
    readonly code: string,
    words: string,
    readonly params: Record<string, unknown> = {},
  ) {
    super(`This field ${words}`)
  }
}

export const isFile = (value: unknown): value is File =>
  /^\[object (File|Blob)\]$/.test(Object.prototype.toString.call(value))

export function kindOf(value: unknown): Kind | undefined {
  if (value == null) return undefined
  if (typeof value !== 'object') return typeof value as Kind
  if (value instanceof Date) return 'moment'
  return isFile(value) ? 'file' : isContainer(value) ? 'json' : 'other'
}

const DAY = /^\d{4}-\d\d-\d\d$/
const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/

/** `Date` alone would read 30 February as a day in March. */
const isDay = (text: string) => DAY.test(text) && !!new Date(text).toJSON()?.startsWith(text)

/** The day that a `DateInput` shows for a value. */
export function dayOf(value: unknown) {
  const text = value instanceof Date ? value.toJSON() : value
  return typeof text === 'string' && isDay(text.slice(0, 10)) ? text.slice(0, 10) : undefined
}

function toDate(text: string, kind: 'date' | 'moment') {
  const valid = isDay(text) || (MOMENT.test(text) && dayOf(text) && new Date(text).toJSON())
  if (valid && kind === 'moment') return new Date(text)
  if (isDay(text)) return text
  throw new Fault('date.invalid', 'must be a valid date, written as yyyy-mm-dd')
}

function toNumber(text: string, locale: string) {
  try {
    return parseNumber(text, { locale })
  } catch (error) {
    const { code, message, params } = error as Fault
    throw Object.assign(new Fault(code, '', params), { message })
  }
}

function toBoolean(text: string) {
  if (/^(true|on|yes|1)$/i.test(text)) return true
  if (/^(false|off|no|0)$/i.test(text)) return false
  throw new Fault('boolean.invalid', 'must be yes or no')
}

export const withLf = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)

/** Reads text as a value of a kind. Blank text is `null`, except as a string. */
export function convert(text: string, kind: Kind, locale: string): unknown {
  if (kind === 'string') return text
  if (kind === 'number') return toNumber(text, locale)
  const trimmed = text.trim()
  if (!trimmed) return null
  if (kind === 'boolean') return toBoolean(trimmed)
  if (kind === 'date' || kind === 'moment') return toDate(trimmed, kind)
  if (kind === 'bigint') {
    if (/^-?\d{1,400}$/.test(trimmed)) return BigInt(trimmed)
    throw new Fault('number.integer', 'must be a whole number')
  }
  if (kind === 'file') {
    const advice = 'A form sends files only with encType="multipart/form-data"'
    throw new Fault('file.invalid', `must be a file. ${advice}`)
  }
  if (kind === 'other') {
    const advice = 'In types, give it a function that makes one, such as (text) => dayjs(text)'
    throw new Fault('invalid', `holds an object, and cannot be set with text. ${advice}`)
  }
  throw new Fault('invalid', 'cannot be set with text')
}

/** dayjs, Moment and Luxon do not throw on bad text. They make a date that says it is invalid. */
function isInvalidDate(value: unknown) {
  const moment = value instanceof Date ? value : readDateObject(value)?.moment
  const { isValid } = Object(value)
  return Number.isNaN(moment?.getTime()) || (typeof isValid === 'function' && !isValid.call(value))
}

/** Reads text with a function from `types`. Blank text is `null`. */
export function parseWith(parser: FieldParser, text: string, { type, locale }: Marks = {}) {
  if (!text.trim()) return null
  // A `NumberInput` posts in the language of its page, which the function cannot know.
  const plain = type === 'number' && locale ? String(toNumber(text, locale)) : text.trim()
  try {
    const value = parser(plain)
    if (value !== undefined && !isInvalidDate(value)) return value
  } catch {
    // Its message is for a programmer, and may quote a secret.
  }
  throw new Fault('invalid', 'is not valid')
}

/** Whether text is what an input that shows a value posts when nobody has edited it. */
export function spells(text: string, value: unknown, kind: Kind, marks: Marks = {}): boolean {
  if (value == null || value === '' || Number.isNaN(value)) return !text
  if ((kind === 'date' || kind === 'moment') && text === dayOf(value)) return true
  if (text && text === readDateObject(value)?.day) return true
  if (typeof value === 'string') {
    const line = marks.line ? value.replace(/[\r\n]/g, '') : undefined
    return text === withLf(value) || text === line || text === line?.trim()
  }
  // In German, 1.234 is no spelling of the number that JavaScript spells so.
  if (typeof value === 'number' && marks.locale) return false
  return text === (isContainer(value) ? jsonText(value) : String(value))
}

export function jsonText(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    // It holds a bigint or itself, so no JSON spells it.
    return undefined
  }
}
