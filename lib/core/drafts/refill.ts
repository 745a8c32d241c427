import { extendPath } from '../data/path.js'
import { group, idOf } from '../data/rows.js'
import { isList, isPlain, own, same } from '../data/value.js'
import { fingerprint } from '../merge/likeness.js'
import { OMITTED, type Strip } from './storable.js'

function refillRows(stored: unknown[], now: unknown[], path: string, strip: Strip) {
  const free = new Map(now.map((row, i) => [i, strip(extendPath(path, i), row)]))
  const byId = new Map(now.map((row, i) => [idOf(row), i]))
  const byLook = new Map<string, number[]>()
  for (const [i, row] of free) group(byLook, fingerprint(row), i)
  return stored.map((row) => {
    const known = idOf(row) === undefined ? undefined : byId.get(idOf(row))
    if (known !== undefined && !same(free.get(known), row)) {
      return refill(row, now[known], extendPath(path, known), strip)
    }
    const alike = byLook.get(fingerprint(row)) ?? []
    const place = alike.findIndex((i) => same(free.get(i), row))
    if (place < 0) return row
    const [i] = alike.splice(place, 1) as [number]
    free.delete(i)
    return now[i]
  })
}

/** Gives a stored value back what was left out of it, where it is certain what belongs where. */
export function refill(stored: unknown, now: unknown, path: string, strip: Strip): unknown {
  if (isList(stored) && isList(now)) return refillRows(stored, now, path, strip)
  if (!isPlain(stored) || !isPlain(now)) return stored
  const kept = Object.entries(now).filter(([key, v]) => strip(extendPath(path, key), v) === OMITTED)
  const parts = Object.entries(stored).map(([key, part]) => [
    key,
    refill(part, own(now, key), extendPath(path, key), strip),
  ])
  return Object.fromEntries([...kept, ...parts])
}
