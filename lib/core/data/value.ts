import { isIndex, MAX_DEPTH, parsePath, type Segment } from './path.js'

/**
 * Set a path to this to delete it. In a list, the rows after it move up.
 *
 * @example
 * form.update('nickname', REMOVE)
 */
export const REMOVE: unique symbol = Symbol.for('react-formular.remove')

export type Container = Record<string, unknown>

export function isPlain(value: unknown): value is Container {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // Not a comparison with Object.prototype, which an object from another frame would fail.
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** Plain objects and arrays. Everything else is a leaf. */
export const isContainer = (value: unknown): value is Container =>
  Array.isArray(value) || isPlain(value)

export function assertData(data: unknown, name: string): asserts data is object {
  if (isContainer(data)) return
  const got = data === null ? 'null' : typeof data === 'object' ? 'a class instance' : typeof data
  throw new TypeError(`${name} must be a plain object or a list, but is ${got}.`)
}

export const isList = (value: unknown): value is unknown[] => Array.isArray(value)

export const isBlank = (value: unknown) => value == null || value === ''

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

export function has(value: unknown, key: Segment): value is Container {
  return (
    typeof value === 'object' &&
    !!value &&
    Object.hasOwn(value, key) &&
    !(key === 'length' && isList(value))
  )
}

export const own = (value: unknown, key: Segment) => (has(value, key) ? value[key] : undefined)

/** The keys that some containers have between them. Usually all have the same ones. */
export function keysOf(...values: unknown[]): string[] {
  let all: string[] = []
  for (const value of values) {
    if (!isContainer(value)) continue
    const keys = Object.keys(value)
    all = all.every((key, i) => key === keys[i]) ? keys : [...new Set(all.concat(keys))]
  }
  return all
}

/**
 * Reads the value at a path, through own properties only.
 *
 * @example
 * getPath({ rows: [{ qty: 2 }] }, 'rows.0.qty') // 2
 */
export function getPath(data: unknown, path: string): unknown {
  return parsePath(path).reduce(own, data)
}

const isInstance = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !isContainer(value)

/** Dates and decimals of one class know their own equality, under one of these names. */
function sameInstance(a: object, b: object) {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  const { equals, isSame, eq, compare } = a as Record<string, unknown>
  const test = equals ?? isSame ?? eq
  if (typeof test === 'function') return test.call(a, b) === true
  // `compare` calls one moment in two time zones equal.
  return typeof compare === 'function' && compare.call(a, b) === 0 && `${a}` === `${b}`
}

/** Whether setting one value over the other would be no change. */
export function same(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object') return false
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b)
  if (isInstance(a) && isInstance(b)) return sameInstance(a, b)
  const alike = isList(a) ? isList(b) && a.length === b.length : isPlain(a) && isPlain(b)
  if (!alike || depth >= MAX_DEPTH) return false
  // Lists that differ mostly do so in a row, which is found without listing their keys.
  if (isList(a) && a.some((row, i) => !same(row, (b as unknown[])[i], depth + 1))) return false
  return keysOf(a, b).every(
    (key) => (isList(a) && isIndex(key) && key in a) || same(own(a, key), own(b, key), depth + 1),
  )
}

/** A shallow copy that can take `segment`, or a new container where there is none. */
export function copyFor(value: unknown, segment: Segment): Container {
  if (isPlain(value)) {
    return Object.getPrototypeOf(value) ? { ...value } : Object.assign(Object.create(null), value)
  }
  return (isList(value) ? [...value] : typeof segment === 'number' ? [] : {}) as Container
}

/** Writes into a container that nobody else has seen yet. */
export function put(copy: Container, key: Segment, value: unknown) {
  if (value === REMOVE) return void delete copy[key]
  if (isList(copy) && isIndex(`${key}`)) while (copy.length < +key) copy.push(undefined)
  copy[key] = value
}

/** Sets many paths, copying each container once. */
export function setPaths(data: unknown, values: Iterable<readonly [Segment[], unknown]>): unknown {
  const copies = new Set<unknown>()
  const set = (target: unknown, [key, ...rest]: Segment[], value: unknown): unknown => {
    if (key === undefined) return value
    const copy = copies.has(target) ? (target as Container) : copyFor(target, key)
    copies.add(copy)
    put(copy, key, set(own(copy, key), rest, value))
    return copy
  }
  for (const [segments, value] of values) data = set(data, segments, value)
  return data
}
