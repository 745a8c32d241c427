import { isPlainObject } from './toolkit.js'
import type { Segment } from '../core/index.js'

/** A form's data as a store holds it: dates and bigints are strings, and a file is its description. */
export type Stored<Value> = 0 extends 1 & Value
  ? Value
  : Value extends Date | bigint
    ? string
    : Value extends File
      ? Pick<File, 'name' | 'size' | 'type' | 'lastModified'>
      : Value extends object
        ? { [Key in keyof Value]: Stored<Value[Key]> }
        : Value

/** The object behind each description. */
const originals = /* @__PURE__ */ new WeakMap<object, unknown>()

/** A list or plain object, and not the description of something else. */
export const isContainer = (value: unknown): value is Record<string, unknown> =>
  (Array.isArray(value) || isPlainObject(value)) && !originals.has(value)

function describe(value: object) {
  const { name, size, type, lastModified } = value as File
  const description =
    typeof lastModified === 'number'
      ? { name, size, type, lastModified }
      : { instanceOf: value.constructor?.name }
  originals.set(description, value)
  return description
}

function mapValues(
  container: object,
  at: readonly Segment[],
  map: (value: unknown, at: readonly Segment[]) => unknown,
) {
  if (Array.isArray(container)) return Array.from(container, (row, i) => map(row, [...at, i]))
  return Object.fromEntries(Object.entries(container).map(([k, v]) => [k, map(v, [...at, k])]))
}

const patternOf = (at: readonly Segment[]) =>
  JSON.stringify(at.map((part) => (typeof part === 'number' ? null : part)))

export interface Codec {
  /** A serialisable copy. It is always a copy, because the store freezes what it is given. */
  toStore(value: unknown, at: readonly Segment[]): unknown
  toForm(value: unknown, at: readonly Segment[]): unknown
}

/** Converts one form's data. It learns which paths hold dates and bigints from those that it sees. */
export function createCodec(): Codec {
  const copies = new WeakMap<object, unknown>()
  const kinds = new Map<string, 'date' | 'bigint'>()

  const toStore: Codec['toStore'] = (value, at) => {
    if (value instanceof Date) {
      kinds.set(patternOf(at), 'date')
      return value.toJSON() ?? String(value)
    }
    if (typeof value === 'bigint') {
      kinds.set(patternOf(at), 'bigint')
      return String(value)
    }
    if (Object(value) !== value) return typeof value === 'symbol' ? String(value) : value
    const object = value as object
    if (originals.has(object)) return object
    if (!copies.has(object)) {
      copies.set(object, isContainer(object) ? mapValues(object, at, toStore) : describe(object))
    }
    return copies.get(object)
  }

  const toForm: Codec['toForm'] = (value, at) => {
    if (isContainer(value)) return mapValues(value, at, toForm)
    if (typeof value !== 'string') return originals.get(value as object) ?? value
    const kind = kinds.size ? kinds.get(patternOf(at)) : undefined
    if (kind === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value)
    // Only the spelling that a date is stored in, so that storing it again gives the same text.
    return kind === 'date' && toStore(new Date(value), at) === value ? new Date(value) : value
  }

  return { toStore, toForm }
}
