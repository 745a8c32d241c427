import { diff } from '../data/diff.js'
import { extendPath, formatPath, parsePath, type Segment } from '../data/path.js'
import { idOf, type RowKeyAt } from '../data/rows.js'
import { has, isBlank, isContainer, isList, own, same } from '../data/value.js'
import type { ShownRow } from '../handles/rows-in.js'
import { partOf, rowsOfCopy, type Copy } from '../merge/copy.js'
import { matchVersions, RowMatcher } from '../merge/match.js'
import { merge, type Merge } from '../merge/merge.js'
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
 * `merge` for a stored list, from `identify`. Where only their positions could tell the record's rows,
 * `merge` keeps the person's whole list. A draft lacks the files of those rows, so saving it would
 * delete them. Here such a row of the record counts as added, and the loaded one as removed.
 */
export function mergeStored(base: Copy, mine: Copy, now: unknown, rowKeyAt: RowKeyAt): Merge {
  /** `theirs`, with identities for the rows of each list that was kept whole. */
  function recognise(base: Copy, merged: Copy, theirs: Copy, at: Segment[]): Copy {
    if (!isContainer(theirs.value) || same(merged.value, theirs.value)) return theirs
    const parts = new Map<string, Copy>()
    if (!isList(theirs.value)) {
      for (const key of Object.keys(theirs.value)) {
        parts.set(
          key,
          recognise(partOf(base, key), partOf(merged, key), partOf(theirs, key), [...at, key]),
        )
      }
      return { ...theirs, parts }
    }
    const kept = new Map(rowsOfCopy(merged).map((row) => [row.identity, row]))
    identified(rowsOfCopy(base), rowsOfCopy(merged), rowsOfCopy(theirs), rowKeyAt(at)).forEach(
      (row, i) => {
        const [origin, after] = [own(row.identity, 'origin'), kept.get(row.identity)]
        const isLoaded = typeof origin === 'number' && after
        parts.set(`${i}`, isLoaded ? recognise(partOf(base, origin), after, row, [...at, i]) : row)
      },
    )
    return { ...theirs, parts }
  }
  const first = merge(base, mine, { value: now }, { rowKeyAt })
  if (!first.conflicts.length || !base.parts) return first
  return merge(base, mine, recognise(base, first.merged, first.theirs, []), { rowKeyAt })
}

/** Gives each of the record's rows an identity, by anything but its position. */
function identified(base: Copy[], mine: Copy[], theirs: Copy[], key: string | null): Copy[] {
  const { matches } = new RowMatcher(base, theirs, key).byUniqueText(() => true)
  const rows = theirs.map((row, i) => ({ identity: base[matches[i]!]?.identity ?? {}, ...row }))
  const present = new Set<unknown>(rows.map(({ identity }) => identity))
  const missing = mine.filter(({ identity }) => identity && !present.has(identity))
  return rows.map((row) => {
    // The person's version of a row may have been saved meanwhile, as from another tab.
    const twin = has(row.identity, 'origin')
      ? -1
      : missing.findIndex((it) => same(it.value, row.value))
    return twin < 0 ? row : { ...row, identity: missing.splice(twin, 1)[0]!.identity }
  })
}

/** The origins of a merged list's rows in the record, and the rows whose origins are `gone` from that. */
export function originsAfterMerge({ theirs, merged }: Merge, keyAt: RowKeyAt) {
  const origins: Origins = {}
  const gone: Segment[][] = []
  function visit(theirs: Copy, mine: Copy, at: Segment[]) {
    if (!isList(mine.value)) {
      return mine.parts?.forEach((part, key) => visit(partOf(theirs, key), part, [...at, key]))
    }
    const [now, rows, key] = [rowsOfCopy(theirs), rowsOfCopy(mine), keyAt(at)]
    matchVersions(now, rows, key).matches.forEach((index, i) => {
      const [row, match] = [rows[i]!, now[index!]]
      const origin = own(row.identity, 'origin')
      if (origin !== undefined && isContainer(row.value) && !idOf(row.value, key)) {
        // The record's rows have no identities where its list equals the person's.
        const isThere = match && (match.identity ?? row.identity) === row.identity
        origins[formatPath([...at, i])] = isThere ? index! : null
        if (!isThere && origin !== null) gone.push([...at, i])
        if (!isThere) return
      }
      if (match) visit(match, row, [...at, i])
    })
  }
  visit(theirs, merged, [])
  return { origins: orNothing(origins), gone }
}
