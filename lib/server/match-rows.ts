import { isBlank, isContainer, isList, own } from '../core/data/value.js'
import { group, matchByKeys } from '../core/data/rows.js'
import type { Posted } from './body.js'
import { jsonText } from './convert.js'

/** For each posted row, the index of the current row that it is, or `null` for a new one. */
export type Order = (number | null)[]

/** Gives nothing if the list has no key. A row of which nothing was posted is one that is left over. */
export function matchByKey(
  old: readonly unknown[],
  posted: readonly (Posted | undefined)[],
  named: string | null | undefined,
): Order | undefined {
  const key = named ?? 'id'
  const ids = posted.map((row) => row?.children?.get(key)?.values?.at(-1))
  const guessed = () =>
    ids.some((id) => id !== undefined) && old.some((row) => !isBlank(own(row, key)))
  if (named === null || (!named && !guessed())) return undefined

  const order = matchByKeys(
    Array.from(old, (row) => (isBlank(own(row, key)) ? undefined : String(own(row, key)))),
    ids.map((id) => (/^(string|number|bigint)$/.test(typeof id) ? String(id) : undefined)),
  ).map((index) => index ?? null)
  const free = new Set(old.keys())
  for (const index of order) free.delete(index!)
  // A stored row that has no id yet can only be known by its place.
  const inPlace = order.map((index, i) =>
    index === null &&
    (!posted[i] || (isBlank(ids[i]) && isBlank(own(old[i], key)))) &&
    free.delete(i)
      ? i
      : index,
  )
  const rest = free.values()
  return inPlace.map((index, i) => index ?? (posted[i] ? null : (rest.next().value ?? null)))
}

/** Gives nothing if rows were removed, as nothing says which. */
export const matchByPlace = (old: readonly unknown[], length: number): Order | undefined =>
  length < old.length ? undefined : Array.from({ length }, (_, i) => (i < old.length ? i : null))

/** The fields that the posted rows have between them. */
type Shape = Map<string, Shape>

function widen(shape: Shape, value: unknown): Shape {
  for (const [key, part] of isContainer(value) ? Object.entries(value) : []) {
    const name = isList(value) ? '' : key
    shape.set(name, widen(shape.get(name) ?? new Map(), part))
  }
  return shape
}

/** Text that is equal for rows that look the same on the page. */
function signature(value: unknown, shape: Shape | undefined, onUnshown: () => void): string {
  if (isBlank(value) || value === false) return ''
  if (!shape) return (onUnshown(), '')
  if (!isContainer(value)) return jsonText(typeof value === 'object' ? value : `${value}`) ?? '?'
  const parts = Object.entries(value).flatMap(([key, part]) => {
    const text = signature(part, shape.get(isList(value) ? '' : key), onUnshown)
    return text && `${JSON.stringify(key)}:${text}`
  })
  return parts.some(Boolean) ? `{${parts.filter(Boolean).sort().join()}}` : ''
}

/**
 * Matches rows that have no key by what they hold. Fields that were not posted follow the match, so
 * where there are any, it gives nothing rather than guess.
 */
export function matchByContent(
  old: readonly unknown[],
  rows: readonly unknown[],
): Order | undefined {
  const shape = rows.reduce<Shape>(widen, new Map())
  let unshown = false
  const before = old.map((row) => signature(row, shape, () => (unshown = true)))
  const after = rows.map((row) => signature(row, shape, () => {}))
  if (unshown && rows.length === old.length) return matchByPlace(old, rows.length)

  const alike = new Map<string, number[]>()
  for (let i = old.length - 1; i >= 0; i--) if (before[i] !== after[i]) group(alike, before[i]!, i)
  const order = after.map((text, i) => (text === before[i] ? i : (alike.get(text)?.pop() ?? null)))
  const taken = new Set(order)
  const free = [...old.keys()].filter((i) => !taken.has(i))
  if (!free.length) return order

  if (unshown && rows.length > old.length) {
    const appended = order.every((index, i) => index === null || index === i)
    return appended ? matchByPlace(old, rows.length) : undefined
  }
  if (unshown) {
    const kept = new Set(after)
    return taken.has(null) || free.some((i) => kept.has(before[i]!)) ? undefined : order
  }
  const rest = free.values()
  return order.map((index) => index ?? rest.next().value ?? null)
}
