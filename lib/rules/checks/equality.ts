import type { Explicit } from '../../core/host.js'
import type { PathPattern, Rule } from '../../core/index.js'
import {
  checkRuleOptions,
  define,
  skipBlank,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { alternatives, fault } from '../define/english.js'
import { demand, FLAG, TEXT, type Expectation } from '../define/options.js'
import { isRecord, itemsOf } from '../reading/value.js'
import { foldCase, growsInto } from '../reading/text.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The options of `oneOf`, `noneOf` and `sameAs`. */
export interface EqualityOptions<Data = Untyped> extends RuleOptions<Data> {
  /** Counts `'Admin'` and `'admin'` as equal. */
  ignoreCase?: boolean
}

const LIST: Expectation = [(value) => !!itemsOf(value), 'a list']

/** More choices than this make a message too long to read. */
const MOST_LISTED = 8

/** An input gives `'1'` for the choice `1`, so simple values compare as text. */
function keyOf(value: unknown, ignoreCase?: boolean): unknown {
  if (value && typeof value === 'object') return value
  const text = String(value ?? '')
  return ignoreCase ? foldCase(text) : text
}

function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (a instanceof Date && b instanceof Date) return +a === +b
  if (!(Array.isArray(a) && Array.isArray(b)) && ![a, b].every(isRecord)) return false
  const [x, y] = [a, b] as [Record<string, unknown>, Record<string, unknown>]
  const keys = Object.keys(x)
  return (
    keys.length === Object.keys(y).length &&
    keys.every((key) => Object.hasOwn(y, key) && equal(x[key], y[key]))
  )
}

const isOnTheWay = (part: unknown, whole: unknown) =>
  typeof part === 'string' && typeof whole === 'string' && growsInto(part, whole)

function choicesOf(name: string, values: Iterable<unknown>, options: EqualityOptions) {
  demand(name, 'the values', values, LIST)
  checkRuleOptions(name, options, { ignoreCase: FLAG })
  let keys: unknown[] | undefined
  return (item: unknown, typing = false) => {
    keys ??= Array.from(values, (value) => keyOf(value, options.ignoreCase))
    const key = keyOf(item, options.ignoreCase)
    return keys.some((choice) => equal(key, choice) || (typing && isOnTheWay(key, choice)))
  }
}

/**
 * The value, or each item of a list, is one of these.
 *
 * @example
 * oneOf(['S', 'M', 'L'], { ignoreCase: true })
 */
export function oneOf<Data = Untyped>(
  values: readonly unknown[] | ReadonlySet<unknown>,
  options: EqualityOptions<Data> = {},
): Rule<Untyped, Data> {
  const has = choicesOf('oneOf', values, options)
  const check: Rule = (value, { typing }) => {
    if (itemsOf(value)?.every((item) => has(item)) ?? has(value, typing)) return
    const all = [...values]
    const listable = all.every((item) => typeof item === 'string' || Number.isFinite(item))
    return listable && all.length && all.length <= MOST_LISTED
      ? fault('oneOf', `must be ${alternatives(all)}`, { values: all })
      : fault('option.invalid', 'must be one of the choices offered')
  }
  return define(options, skipBlank(check))
}

/**
 * Neither the value, nor any item of a list, is one of these. The issue does not reveal them.
 *
 * @example
 * noneOf(['admin', 'root'], { ignoreCase: true })
 */
export function noneOf<Data = Untyped>(
  values: readonly unknown[] | ReadonlySet<unknown>,
  options: EqualityOptions<Data> = {},
): Rule<Untyped, Data> {
  const has = choicesOf('noneOf', values, options)
  const check: Rule = (value, { typing }) => {
    if (typing && typeof value === 'string') return
    const found = (itemsOf(value) ?? [value]).some((item) => has(item))
    return found ? fault('noneOf', 'must not have this value') : undefined
  }
  return define(options, skipBlank(check))
}

/**
 * The value equals that of another field. A blank fails unless the other field is blank too.
 *
 * @example
 * const rules = { confirmation: sameAs('password') }
 */
export function sameAs<Data = any>(
  path: PathPattern<Explicit<Data>>,
  options?: EqualityOptions<Data>,
): Rule<any, Data>
export function sameAs(path: string, options: EqualityOptions = {}): Rule {
  demand('sameAs', 'the path', path, TEXT)
  checkRuleOptions('sameAs', options, { ignoreCase: FLAG })
  return define(options, (value, context) => {
    const mine = keyOf(value, options.ignoreCase)
    const theirs = keyOf(context.get(path), options.ignoreCase)
    if (equal(mine, theirs) || (context.typing && isOnTheWay(mine, theirs))) return
    const otherLabel = context.labelOf(path)
    return otherLabel
      ? fault('sameAs', `must match ${otherLabel}`, { other: path, otherLabel })
      : fault('sameAs', 'does not match', { other: path })
  })
}
