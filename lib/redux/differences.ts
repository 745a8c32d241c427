import { REMOVE, type Segment } from '../core/index.js'
import { isContainer } from './stored.js'

export type Difference = readonly [at: readonly Segment[], value: unknown]

export const own = (value: unknown, key: Segment) =>
  isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined

function hasSameRows(from: unknown[], to: unknown[]) {
  if (from.length !== to.length) return false
  const idOf = (row: unknown) => own(row, 'id') ?? row
  const places = new Set(from.flatMap((row) => (isContainer(row) ? [row, idOf(row)] : [])))
  const hasMoved = (row: unknown, old: unknown) =>
    isContainer(row) && idOf(row) !== idOf(old) && (places.has(row) || places.has(idOf(row)))
  return !to.some((row, i) => hasMoved(row, from[i]))
}

/** The deepest paths at which stored data differs. A list whose rows came, went or moved is one. */
export function differences(from: unknown, to: unknown, at: readonly Segment[] = []): Difference[] {
  if (Object.is(from, to)) return []
  if (!isContainer(from) || !isContainer(to)) return [[at, to]]
  const isList = Array.isArray(to)
  const alike = Array.isArray(from) ? isList && hasSameRows(from, to) : !isList
  if (!alike) return [[at, to]]
  return Object.keys({ ...from, ...to }).flatMap((key): Difference[] => {
    if (key === '__proto__') return []
    const next = [...at, isList ? Number(key) : key]
    if (Object.hasOwn(to, key)) return differences(own(from, key), to[key], next)
    return from[key] === undefined ? [] : [[next, REMOVE]]
  })
}

/** The data with one difference made, sharing all the rest. */
export function withDifference(data: unknown, [[key, ...rest], value]: Difference): unknown {
  if (key === undefined) return value
  if (value === REMOVE && !isContainer(data)) return data
  const isList = isContainer(data) ? Array.isArray(data) : typeof key === 'number'
  const copy = Object.assign(isList ? [] : {}, isContainer(data) && data) as Record<string, unknown>
  const next = withDifference(own(data, key), [rest, value])
  if (next !== REMOVE) copy[key] = next
  else if (Array.isArray(copy) && typeof key === 'number') copy.splice(key, 1)
  else delete copy[key]
  return copy
}
