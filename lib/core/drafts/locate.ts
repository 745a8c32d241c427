import { formatPath, parsePath, type Segment } from '../data/path.js'
import { idOf, type RowKeyAt } from '../data/rows.js'
import { isList, own } from '../data/value.js'
import type { RowOnPath } from '../handles/observer.js'
import { rowsOfCopy } from '../merge/copy.js'
import { matchVersions } from '../merge/match.js'
import type { DraftEntry, Place } from './format.js'
import { outlineOf } from './outline.js'
import type { Strip } from './storable.js'

// The record may have other rows by the time that a draft returns.

/** Makes a function that notes how to know each row on an entry's path again: by its id, or else by its place. */
export function rowNoter(strip: Strip, secretCount: () => number) {
  // An outline costs as much as its list is long, so it is kept until another field turns out secret.
  const outlines = new WeakMap<object, { outline: unknown[]; secrets: number }>()
  function placeOf({ path, loadedList, origin }: RowOnPath): Place | null {
    if (origin < 0) return null
    const list = formatPath(parsePath(path).slice(0, -1))
    const secrets = secretCount()
    if (outlines.get(loadedList)?.secrets !== secrets) {
      outlines.set(loadedList, { outline: outlineOf(list, loadedList, strip), secrets })
    }
    return { outline: outlines.get(loadedList)!.outline, origin }
  }

  return (entry: DraftEntry, rows: readonly RowOnPath[]): DraftEntry => {
    const ids = rows.map(({ path, value, key }) => {
      const row = strip(path, value)
      const id = own(row, key!)
      return idOf(row, key) === undefined ? null : typeof id === 'number' ? id : idOf(row, key)!
    })
    const places = rows.map((row, i) => (ids[i] === null ? placeOf(row) : null))
    const isKnown = (marks: readonly unknown[]) => marks.some((mark) => mark !== null)
    return { ...entry, ...(isKnown(ids) && { ids }), ...(isKnown(places) && { places }) }
  }
}

export type RowNoter = ReturnType<typeof rowNoter>

/**
 * Makes a function that gives an entry at the place where its rows stand in `data`.
 * `'early'`: their list has yet to be loaded.
 */
export function relocatorIn(data: unknown, rowKeyAt: RowKeyAt, strip: Strip) {
  /** For each list, its indexes by id, or by their origins in an outline. */
  const tables = new Map<unknown[], Map<unknown, Map<unknown, number>>>()
  function tableOf(list: unknown[], by: unknown, keysOf: () => unknown[]) {
    if (!tables.has(list)) tables.set(list, new Map())
    const known = tables.get(list)!
    // In reverse, so that of two rows with one id the first counts.
    if (!known.has(by))
      known.set(
        by,
        new Map(
          keysOf()
            .map((key, i) => [key, i] as const)
            .reverse(),
        ),
      )
    return known.get(by)!
  }

  function indexOf(
    list: unknown[],
    at: Segment[],
    index: Segment,
    id: unknown,
    place?: Place | null,
  ) {
    const byId = (key: string | null) =>
      tableOf(list, key, () => Array.from(list, (row) => idOf(row, key))).get(`${id}`)
    // A draft from before the form had `rowKeys` names its rows by `id`.
    if (id != null) return byId(rowKeyAt(at)) ?? byId('id')
    if (!place) return index
    const origins = () => {
      const now = outlineOf(formatPath(at), list, strip)
      const [from, to] = [rowsOfCopy({ value: place.outline }), rowsOfCopy({ value: now })]
      return matchVersions(from, to, rowKeyAt(at)).matches
    }
    return tableOf(list, place.outline, origins).get(place.origin)
  }

  return (entry: DraftEntry): DraftEntry | 'gone' | 'early' => {
    if (!entry.ids && !entry.places) return entry
    const [ids, places] = [[...(entry.ids ?? [])], [...(entry.places ?? [])]]
    const segments: Segment[] = []
    let value = data
    for (const stored of parsePath(entry.path)) {
      const isEmpty = value == null || (isList(value) && !value.length)
      if (isEmpty && (ids.length || places.length)) return 'early'
      const segment = isList(value)
        ? indexOf(value, segments, stored, ids.shift(), places.shift())
        : stored
      if (segment === undefined) return 'gone'
      segments.push(segment)
      value = own(value, segment)
    }
    return { ...entry, path: formatPath(segments) }
  }
}
