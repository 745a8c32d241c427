import { MAX_DEPTH, toSegment, type Segment } from './path.js'
import { idsOf, matchByKeys } from './rows.js'
import { has, isBlank, isContainer, isList, isPlain, keysOf, own, REMOVE, same } from './value.js'

export type Difference = [segments: Segment[], value: unknown]

/**
 * The deepest paths at which `to` differs from `from`, each with its new value.
 * A list whose rows came, went or moved is one difference.
 */
export function diff(
  from: unknown,
  to: unknown,
  at: Segment[] = [],
  outer: unknown[] = [],
  found: Difference[] = [],
): Difference[] {
  if (Object.is(from, to)) return found
  const keys = typeof to === 'object' ? keysOf(from, to) : []
  const alike = isList(to)
    ? isList(from) && !isReordered(from, to)
    : isPlain(to) && (isPlain(from) || (from == null && keys.length > 0))
  if (!alike || outer.includes(to) || at.length >= MAX_DEPTH || keys.includes('__proto__')) {
    if (!same(from, to)) found.push([at, to])
    return found
  }
  const inner = [...outer, to]
  for (const key of keys) {
    const [old, value] = [own(from, key), own(to, key)]
    if (Object.is(old, value)) continue
    const segments = [...at, from ? toSegment(key) : key]
    if (value !== undefined || has(to, key)) diff(old, value, segments, inner, found)
    else found.push([segments, REMOVE])
  }
  return found
}

/** Whether a value is what an input gives back for "nothing" where nothing was set before. */
export function isStillUnset(initial: unknown, value: unknown): boolean {
  if (isBlank(value) || value === REMOVE) return isBlank(initial)
  return initial == null
    ? isList(value)
      ? !value.length
      : value === false && initial !== null
    : false
}

const originals = /* @__PURE__ */ new WeakMap<object, unknown>()

/**
 * Makes a new object count as the same row as `original`, though it has no id and other content. With
 * `null` it counts as a new row, wherever it stands.
 */
export function markAsEditOf(original: unknown, edited: unknown) {
  if (isContainer(edited)) originals.set(edited, original)
  return edited
}

/** What stands for a row among `rows`: itself, or else the row that it is an edit of. */
const originalOf = (row: unknown, rows: { has(row: unknown): boolean }) =>
  rows.has(row) ? row : (originals.get(row as object) ?? row)

const isNew = (row: unknown) => originals.get(row as object) === null

function isReordered(from: unknown[], to: unknown[]) {
  if (from.length !== to.length) return true
  const rows = new Set(from)
  const isMoved = (row: unknown, i: number) => row !== from[i] && isContainer(row) && rows.has(row)
  if (to.some((row, i) => isMoved(originalOf(row, rows), i) || (row !== from[i] && isNew(row))))
    return true
  return matchByKeys(idsOf(from), idsOf(to)).some((index, i) => index !== undefined && index !== i)
}

const MAX_DEEP_MATCHES = 100

/** For each row of `to`, its index in `from`: by identity, else by `id`, equality or position. */
export function matchRows(from: readonly unknown[], to: readonly unknown[]) {
  const free = new Set(from.keys())
  const take = (index: number | undefined) => (free.delete(index!) ? index : undefined)
  let matches = Array.from(to, (row, i) => (Object.is(row, from[i]) ? take(i) : undefined))
  const byIdentity = new Map([...free].map((i) => [from[i], i]))
  matches = matches.map((match, i) => match ?? take(byIdentity.get(originalOf(to[i], byIdentity))))
  if (free.size) {
    matches = matchByKeys(idsOf(from), idsOf(to), matches)
    matches.forEach(take)
  }
  // Comparing each leftover with every other is quadratic.
  if (free.size <= MAX_DEEP_MATCHES) {
    matches = matches.map((match, i) => match ?? take([...free].find((j) => same(from[j], to[i]))))
  }
  return matches.map((match, i) => match ?? (isNew(to[i]) ? undefined : take(i)))
}
