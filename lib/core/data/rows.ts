import { ANY, covers, parsePattern, type Segment } from './path.js'
import { isBlank, isPlain, own } from './value.js'

/** By the pattern of a list, the field that identifies its rows, or `null` for none. */
export type RowKeys = Readonly<Record<string, string | null>>

/** Gives the field that identifies the rows of the list at a path. */
export type RowKeyAt = (list: readonly Segment[]) => string | null

/** Makes a function that looks a list up in `rowKeys`. The most specific pattern counts. */
export function rowKeyFinder(rowKeys: RowKeys = {}) {
  if (!isPlain(rowKeys)) throw new TypeError('rowKeys must be an object whose keys are patterns.')
  const stars = (pattern: readonly unknown[]) => pattern.filter((part) => part === ANY).length
  const table = Object.entries(rowKeys)
    .map(([pattern, key]) => [parsePattern(pattern), key] as const)
    .sort(([a], [b]) => stars(a) - stars(b))
  return (list: readonly Segment[]) =>
    table.find(([pattern]) => pattern.length === list.length && covers(pattern, list))?.[1]
}

/** `rowKeyFinder`, with `id` for every list that `rowKeys` does not name. */
export function rowKeysOf(rowKeys?: RowKeys): RowKeyAt {
  const find = rowKeyFinder(rowKeys)
  return (list) => (find(list) === null ? null : (find(list) ?? 'id'))
}

/** The id of a row or a record as text, so that `7` and `'7'` are one. */
export function idOf(row: unknown, key: string | null = 'id'): string | undefined {
  const id = key !== null && isPlain(row) ? own(row, key) : undefined
  if (isBlank(id)) return undefined
  return typeof id === 'object' ? JSON.stringify(id) : String(id)
}

/** For each row of one list, the index of the same row in another, if it is there. */
export type Matches = (number | undefined)[]

/**
 * Pairs the rows of two lists that have equal keys, and adds them to `matches`. A row without a key
 * stays unpaired. Among rows with one key, those at one index pair first, and the rest in order.
 */
export function matchByKeys(
  from: readonly unknown[],
  to: readonly unknown[],
  matches: Matches = Array.from(to, () => undefined),
): Matches {
  const taken = new Set(matches)
  to.forEach((key, i) => {
    if (matches[i] !== undefined || key === undefined || key !== from[i] || taken.has(i)) return
    taken.add((matches[i] = i))
  })
  const free = new Map<unknown, number[]>()
  for (let i = from.length - 1; i >= 0; i--) {
    if (from[i] !== undefined && !taken.has(i)) group(free, from[i], i)
  }
  to.forEach((key, i) => (matches[i] ??= free.get(key)?.pop()))
  return matches
}

export function group<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item) {
  if (!groups.get(key)?.push(item)) groups.set(key, [item])
}

/** The `id` of each row, as keys for `matchByKeys`. */
export const idsOf = (rows: readonly unknown[], key?: string | null) =>
  Array.from(rows, (row) => idOf(row, key))
