import { markAsEditOf } from '../data/diff.js'
import { extendPath, type Segment } from '../data/path.js'
import { group, idsOf, matchByKeys, type Matches } from '../data/rows.js'
import { isList, isPlain, own, same } from '../data/value.js'
import { fingerprint } from '../merge/likeness.js'
import type { Origins } from './format.js'
import { OMITTED, type Strip } from './storable.js'

/**
 * Gives a stored value back what was left out of it, where it is certain what belongs where. A row
 * is known by its origin, by its id, or else by having the same content.
 *
 * @param originsNow Gives the origins of a list of `now`, if its rows may have moved since it was loaded.
 */
export function refill(
  stored: unknown,
  now: unknown,
  path: string,
  strip: Strip,
  origins: Origins = {},
  originsNow?: (path: string) => Matches,
): unknown {
  /** `path` is that of `now` in the form, and `at` that of `stored` in the whole stored value. */
  function fill(stored: unknown, now: unknown, path: string, at: string) {
    const inner = (key: Segment, nowKey = key): unknown =>
      fill(own(stored, key), own(now, nowKey), extendPath(path, nowKey), extendPath(at, key))
    if (isPlain(stored) && isPlain(now)) {
      const kept = Object.entries(now).filter(([k, v]) => strip(extendPath(path, k), v) === OMITTED)
      return Object.fromEntries([...kept, ...Object.keys(stored).map((key) => [key, inner(key)])])
    }
    if (!isList(stored) || !isList(now)) return stored

    const from = Array.from(stored, (_, i) => origins[extendPath(at, i)])
    const present = originsNow?.(path) ?? [...now.keys()]
    const known = matchByKeys(idsOf(now), idsOf(stored), matchByKeys(present, from))
    const stripped = Array.from(now, (row, i) => strip(extendPath(path, i), row))
    const taken = new Set(known)
    const byLook = new Map<string, number[]>()
    stripped.forEach((row, i) => taken.has(i) || group(byLook, fingerprint(row), i))
    return known.map((index, i) => {
      if (index === undefined) {
        // A row that is known to be new may be back in the form already, but is no loaded one.
        const mayBe = (it: number) => from[i] === undefined || present[it] === undefined
        const alike = byLook.get(fingerprint(stored[i])) ?? []
        const place = alike.findIndex((it) => mayBe(it) && same(stripped[it], stored[i]))
        if (place >= 0) return now[alike.splice(place, 1)[0]!]
        return from[i] === null ? markAsEditOf(null, stored[i]) : stored[i]
      }
      const row = inner(i, index)
      return same(row, now[index]) ? now[index] : markAsEditOf(now[index], row)
    })
  }
  return fill(stored, now, path, '')
}
