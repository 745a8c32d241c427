import { diff } from '../data/diff.js'
import { extendPath, formatPath, parsePath, type Segment } from '../data/path.js'
import { idOf, type RowKeyAt } from '../data/rows.js'
import { isBlank, isContainer, isList, own } from '../data/value.js'
import type { ShownRow } from '../handles/rows-in.js'
import { partOf, rowsOfCopy, type Copy } from '../merge/copy.js'
import { matchVersions, RowMatcher } from '../merge/match.js'
import type { Merge } from '../merge/merge.js'
import type { DraftEntry, Origins } from './format.js'
import type { Strip } from './storable.js'

// Content cannot tell a row that was moved and edited from a removal and an addition. So a draft
// stores the origin of each row without an id: its index in the list as that was loaded.

/** The origins to store for the list at `path`. */
export function originsOf(path: string, rows: readonly ShownRow[], strip: Strip) {
  const origins: Origins = {}
  for (const { at, value, loaded, origin, key } of rows) {
    const hasUnstored = (row: unknown) =>
      diff(strip(formatPath([...parsePath(path), ...at]), row), row).some(([, it]) => !isBlank(it))
    if (!isContainer(value) || idOf(value, key) !== undefined) continue
    // Code has put another row in this one's place, which must not get the old row's files.
    const isReplaced = value !== loaded && hasUnstored(loaded) && !hasUnstored(value)
    origins[formatPath(at)] = isReplaced ? null : (origin ?? null)
  }
  return orNothing(origins)
}

/** True too where the rows differ only in what is not stored, such as their files. */
export const hasMovedRows = ({ origins = {} }: DraftEntry) =>
  Object.entries(origins).some(([path, origin]) => parsePath(path).at(-1) !== origin)

const orNothing = (origins: Origins) => (Object.keys(origins).length ? origins : undefined)

/** Takes the origins inside one part of a list out of `origins`, and gives them from that part. */
export function takeOrigins(origins: Origins, part: readonly Segment[]) {
  const prefix = `${formatPath(part)}.`
  const taken: Origins = {}
  for (const [path, origin] of Object.entries(origins)) {
    if (!path.startsWith(prefix)) continue
    taken[path.slice(prefix.length)] = origin
    delete origins[path]
  }
  return orNothing(taken)
}

/** A stored list and its base as copies for `merge`, in which a row and its origin have one identity. */
export function identify(value: unknown, base: unknown, origins?: Origins): [Copy, Copy] {
  if (!origins) return [{ value }, { value: base }]
  // `merge` compares rows only within one list, so one identity for each index is enough.
  const identities: object[] = []
  const identityFor = (origin: number | null) =>
    origin === null ? { origin } : (identities[origin] ??= { origin })
  function copyOf(value: unknown, path: string, isBase: boolean): Copy {
    if (!isContainer(value)) return { value }
    const parts = Object.entries(value).map(([key, part]): [string, Copy] => {
      if (!isList(value)) return [key, copyOf(part, extendPath(path, key), isBase)]
      const at = extendPath(path, +key)
      const [copy, origin] = [copyOf(part, at, isBase), isBase ? +key : origins![at]]
      return [key, origin === undefined ? copy : { ...copy, identity: identityFor(origin) }]
    })
    return { value, parts: new Map(parts) }
  }
  return [copyOf(value, '', false), copyOf(base, '', true)]
}

/**
 * The origins of a merged list's rows in the record that it was merged with, and the rows whose
 * origins are `gone` from that. `base` and the list come from `identify`.
 */
export function originsAfterMerge(base: Copy, { theirs, merged }: Merge, keyAt: RowKeyAt) {
  const origins: Origins = {}
  const gone: Segment[][] = []
  function visit(base: Copy, theirs: Copy, mine: Copy, at: Segment[]) {
    if (!isList(mine.value)) {
      return mine.parts?.forEach((part, key) =>
        visit(partOf(base, key), partOf(theirs, key), part, [...at, key]),
      )
    }
    const [rows, key] = [rowsOfCopy(mine), keyAt(at)]
    const now = recognised(rowsOfCopy(base), rowsOfCopy(theirs), key)
    matchVersions(now, rows, key).matches.forEach((index, i) => {
      const [row, match] = [rows[i]!, now[index!]]
      const origin = own(row.identity, 'origin')
      if (origin !== undefined && isContainer(row.value) && !idOf(row.value, key)) {
        const isThere = match?.identity === row.identity
        origins[formatPath([...at, i])] = isThere ? index! : null
        if (!isThere && origin !== null) gone.push([...at, i])
        if (!isThere) return
      }
      if (match)
        visit(partOf(base, own(match.identity, 'origin') as number), match, row, [...at, i])
    })
  }
  visit(base, theirs, merged, [])
  return { origins: orNothing(origins), gone }
}

/** `merge` gives no identities to the rows of a list in conflict. This does, but never by position. */
function recognised(base: Copy[], rows: Copy[], key: string | null): Copy[] {
  if (rows.every(({ identity }) => identity)) return rows
  const { matches } = new RowMatcher(base, rows, key).byUniqueText(() => true)
  return rows.map((row, i) => ({ ...row, identity: base[matches[i]!]?.identity ?? {} }))
}
