import { ANY, covers, parsePattern, type Pattern, type Segment } from '../core/data/path.js'
import { rowKeyFinder } from '../core/data/rows.js'
import { isPlain } from '../core/data/value.js'
import type { Messages } from '../core/index.js'
import { limitsOf, type Limits } from './limits.js'

const TYPES = ['number', 'boolean', 'date', 'list', 'file', 'string'] as const

/** What the server reads a posted field as. A `'date'` is a `yyyy-mm-dd` text, or a `Date` where one is stored. */
export type FieldType = (typeof TYPES)[number]

/**
 * Makes a date or decimal object of posted text, and throws if it cannot. A blank is `null` without a call.
 *
 * @example
 * const types = { price: (text: string) => new Decimal(text), due: dayjs }
 */
export type FieldParser<Value = unknown> = (text: string) => Value

/** How to read a request: the options of `parseFormData`, which `processSubmission` takes too. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export interface ParseOptions<Data = any> {
  /** The stored data that the body is applied to. It is never mutated. */
  current?: Data
  /**
   * The types of fields, by pattern: `{ 'lines.*.qty': 'number' }`. A `'boolean'` or `'list'` that a
   * form does not post counts as unticked or emptied. For a date or decimal object, give a function
   * that makes one of text: `{ due: dayjs }`.
   */
  types?: Readonly<Record<string, FieldType | FieldParser>>
  /** By the pattern of a list, the field that identifies its rows, or `null`. By default `'id'`. */
  rowKeys?: Readonly<Record<string, string | null>>
  /** Patterns of what is posted but is no data, such as a CSRF token or a button's name. */
  ignore?: readonly string[]
  /** Patterns of what stays out of `values`, as password inputs and names with "password" do. */
  secret?: readonly string[]
  /** For numbers that no `NumberInput` posted. By default `'en'`. */
  locale?: string
  /**
   * The request's `Content-Type`, for a body that is a parsed object. It tells a form post from JSON,
   * which the object alone cannot always do.
   */
  contentType?: string | null
  /** Other limits on the size of a body. One that exceeds a limit is refused whole. */
  limits?: Partial<Limits>
  /** Words the errors, as the prop of a `Form` does. Make it with `createMessages`. */
  messages?: Messages
}

export const PARSE_OPTIONS = [
  'current',
  'types',
  'rowKeys',
  'ignore',
  'secret',
  'locale',
  'contentType',
  'limits',
  'messages',
]

type Table<Value> = readonly (readonly [Pattern, Value])[]

const stars = (pattern: Pattern) => pattern.filter((part) => part === ANY).length

/** The most specific pattern first. */
function tableOf<Value>(name: string, given: Readonly<Record<string, Value>> = {}): Table<Value> {
  if (!isPlain(given)) throw new TypeError(`${name} must be an object whose keys are patterns.`)
  return Object.entries(given)
    .map(([pattern, value]) => [parsePattern(pattern), value] as const)
    .sort(([a], [b]) => b.length - a.length || stars(a) - stars(b))
}

function matcherOf(name: string, given: readonly string[] = []) {
  if (!Array.isArray(given)) throw new TypeError(`${name} must be a list of patterns.`)
  const patterns = given.map(parsePattern)
  return (at: readonly Segment[]) => patterns.some((pattern) => covers(pattern, at))
}

const isAt = (pattern: Pattern, at: readonly Segment[]) =>
  pattern.length === at.length && covers(pattern, at)

/** Checks the caller's options, and answers questions about them by path. */
export function settingsOf(options: ParseOptions) {
  const { locale = 'en', contentType, messages } = options
  const current: unknown = options.current ?? {}
  if (!isPlain(current)) {
    throw new TypeError('current must be a plain object. Copy a model instance into one.')
  }
  if (contentType != null && typeof contentType !== 'string') {
    throw new TypeError(
      `contentType must be the text of that header, but is ${typeof contentType}.`,
    )
  }
  const types = tableOf('types', options.types)
  for (const [, type] of types) {
    if (typeof type !== 'function' && !TYPES.includes(type)) {
      throw new TypeError(`There is no type "${type}". Use ${TYPES.join(', ')}.`)
    }
  }
  const typeOf = (at: readonly Segment[]) => types.find(([pattern]) => isAt(pattern, at))?.[1]
  /** A row without a type of its own has that of its list, as in `{ ids: 'number' }`. */
  function declaredAt(at: readonly Segment[]) {
    if (!types.length) return undefined
    const inherited = typeof at.at(-1) === 'number' && typeOf(at.slice(0, -1))
    return typeOf(at) ?? (inherited && inherited !== 'list' ? inherited : undefined)
  }
  const rowKeyAt = rowKeyFinder(options.rowKeys)
  const patterns = Object.keys({ ...options.types, ...options.rowKeys })
  const isSecret = matcherOf('secret', options.secret)
  if (locale !== 'en') Intl.getCanonicalLocales(locale)

  return {
    current,
    locale,
    contentType,
    messages,
    limits: limitsOf(options.limits),
    isIgnored: matcherOf('ignore', options.ignore),
    isSecret: (at: readonly Segment[]) =>
      isSecret(at) || at.some((key) => /password|passphrase/i.test(`${key}`)),
    /** `'other'` where `types` has a function. */
    typeAt(at: readonly Segment[]) {
      const declared = declaredAt(at)
      return typeof declared === 'function' ? ('other' as const) : declared
    },
    parserAt(at: readonly Segment[]) {
      const declared = declaredAt(at)
      return typeof declared === 'function' ? declared : undefined
    },
    /** Whether `types` or `rowKeys` has a pattern that begins with a key. */
    namesKey: (key: string) => patterns.some((pattern) => parsePattern(pattern)[0] === key),
    /** The patterns of the fields that say something by being absent. */
    unposted: types.flatMap(([pattern, type]) =>
      type === 'boolean' || type === 'list' ? [pattern] : [],
    ),
    rowKeyAt,
  }
}

export type Settings = ReturnType<typeof settingsOf>
