import { readDateObject } from '../../core/data/day.js'
import type { Rule, RuleContext } from '../../core/index.js'
import { because, withCause } from '../define/cause.js'
import {
  checkRuleOptions,
  define,
  skipBlank,
  textOf,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { fault } from '../define/english.js'
import {
  checkOrder,
  demand,
  either,
  FUNCTION,
  TEXT,
  unthrown,
  type Expectation,
} from '../define/options.js'
import { dayFormat, dayOf, ISO, parseDate } from '../reading/day.js'

/** A date object of dayjs, Luxon, Temporal or `@internationalized/date`. */
type DateLike = { toDate(...args: never[]): Date } | { toJSDate(): Date } | { calendarId: string }

/**
 * `'today'`, a `Date` or another date object, or a day as `yyyy-mm-dd` or in the rule's format. A function may read
 * another field; while it gives no day, there is no bound.
 */
type Bound = string | Date | DateLike | ((context: RuleContext) => unknown)

/** The options of `date`. */
export interface DateOptions<Data = Untyped> extends RuleOptions<Data> {
  /**
   * How the text is written, such as `'dd.mm.yyyy'` or `'mm/yy'`. `d` and `m` need no leading zero.
   * The default is `'yyyy-mm-dd'`.
   */
  format?: string
  /**
   * The first day that passes: `'today'`, a day such as `'2030-01-31'`, or a function that gives
   * one.
   */
  min?: Bound
  /**
   * The last day that passes: `'today'`, a day such as `'2030-01-31'`, or a function that gives
   * one.
   */
  max?: Bound
  /** Like `max`, but this day itself fails. */
  before?: Bound
  /** Like `min`, but this day itself fails. */
  after?: Bound
  /**
   * The zone that decides which day `'today'` or a `Date` is, such as `'Europe/Oslo'`. By default,
   * the local one.
   */
  timeZone?: string
}

const BOUNDS = [
  ['min', 'must not be before', (day: string, limit: string) => day >= limit],
  ['max', 'must not be after', (day: string, limit: string) => day <= limit],
  ['after', 'must be after', (day: string, limit: string) => day > limit],
  ['before', 'must be before', (day: string, limit: string) => day < limit],
] as const

const TIME_ZONE: Expectation = [
  /* @__PURE__ */ unthrown((timeZone) => dayOf(new Date(0), timeZone)),
  'a time zone such as "Europe/Oslo"',
]

/**
 * A real calendar day, as text, a `Date` or a library's date object. A format without a day compares whole months.
 *
 * @example
 * date({ format: 'mm/yy', min: 'today' }) // a card is good until its month ends
 */
export function date<Data = Untyped>(options: DateOptions<Data> = {}): Rule<Untyped, Data> {
  const bound = either(
    TEXT,
    [(value) => value instanceof Date || !!readDateObject(value), 'a Date'],
    FUNCTION,
  )
  checkRuleOptions('date', options, {
    format: TEXT,
    min: bound,
    max: bound,
    before: bound,
    after: bound,
    timeZone: TIME_ZONE,
  })
  const { format = ISO, timeZone } = options
  const { read, write, fits, mayGrow, precision } = dayFormat('date', format)

  function toDay(limit: unknown) {
    if (limit === 'today') return dayOf(new Date(), timeZone)
    if (limit instanceof Date) return dayOf(limit, timeZone)
    if (typeof limit === 'string') return read(limit) ?? parseDate(limit)
    const { day, moment } = readDateObject(limit) ?? {}
    return moment && (timeZone || !day) ? dayOf(moment, timeZone) : day
  }

  const fixed: Partial<Record<string, string>> = {}
  for (const [key] of BOUNDS) {
    const limit = options[key]
    if (limit === undefined || limit === 'today' || typeof limit === 'function') continue
    fixed[key] = toDay(limit)?.slice(0, precision)
    demand('date', `"${key}"`, limit, [() => !!fixed[key], `"today" or a real day, as ${format}`])
  }
  for (const low of ['min', 'after']) {
    for (const high of ['max', 'before']) {
      checkOrder('date', fixed, [low, high], low === 'after' || high === 'before')
    }
  }

  function checkText(text: string) {
    if (fits(text)) return fault('date.invalid', 'must be a date that exists', { format })
    if (fits(text.trim())) return fault('whitespace', 'must not begin or end with a space')
    if (!text || !mayGrow(text)) {
      const issue = fault('date.format', `must be a date written as ${format}`, { format })
      return text ? withCause(issue, text, fits) : issue
    }
    const words = `must be a complete date, written as ${format}`
    const issue = { ...fault('date.incomplete', words, { format }), incomplete: true }
    const example = text.replace(/\b\d\b/g, '0$&')
    if (!read(example)) return issue
    return because(issue, 'zeros', `must be written with leading zeros, as in ${example}`, {
      example,
    })
  }

  const check: Rule = (value, context) => {
    const text = textOf(value) ?? ''
    if (context.typing && text && mayGrow(text)) return
    const day = typeof value === 'object' ? toDay(value) : read(text)
    if (!day) return checkText(text)
    for (const [key, words, passes] of BOUNDS) {
      const given = options[key]
      const limit = toDay(typeof given === 'function' ? given(context) : given)
      if (limit && !passes(day.slice(0, precision), limit.slice(0, precision))) {
        return fault(`date.${key}`, `${words} ${write(limit)}`, { [key]: write(limit), day: limit })
      }
    }
    return undefined
  }
  return define(options, skipBlank(check))
}
