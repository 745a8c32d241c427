import { matchRows } from './diff.js'
import { isBlank, isPlain, own } from './value.js'

/** A row's `id`, if it has one that can be stored and compared. */
export function idOf(row: unknown): string | number | undefined {
  const id = isPlain(row) ? own(row, 'id') : undefined
  return !isBlank(id) && (typeof id === 'string' || typeof id === 'number') ? id : undefined
}

/** `matchRows` for two copies of a list, where an `id` settles which row is which. */
export function matchRecords(from: readonly unknown[], to: readonly unknown[]) {
  const byId = new Map(from.map((row, i) => [idOf(row), i]))
  return matchRows(from, to).map((index, i) => {
    const id = idOf(to[i])
    if (id !== undefined) return byId.get(id)
    return idOf(from[index!]) === undefined ? index : undefined
  })
}
