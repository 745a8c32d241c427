import { extendPath, formatPath, parsePath, type Segment } from '../data/path.js'
import { group, idOf, type RowKeyAt } from '../data/rows.js'
import { isList, own } from '../data/value.js'
import type { RowOnPath } from '../handles/observer.js'
import { fingerprint } from '../merge/likeness.js'
import type { DraftEntry } from './format.js'
import type { Strip } from './storable.js'

// The record may have other rows by the time that a draft returns.

/** A short stand-in for a row's content (FNV-1a). */
function hash(row: unknown): string {
  let sum = 0x811c9dc5
  for (const character of fingerprint(row)) {
    sum = Math.imul(sum ^ character.codePointAt(0)!, 0x01000193)
  }
  return (sum >>> 0).toString(36)
}

/** Notes how to know each row on an entry's path again: by its id, or else by its loaded content. */
export function withRows(entry: DraftEntry, rows: readonly RowOnPath[], strip: Strip): DraftEntry {
  const ids = rows.map(({ path, value, key }) => {
    const row = strip(path, value)
    const id = own(row, key!)
    return idOf(row, key) === undefined ? null : typeof id === 'number' ? id : idOf(row, key)!
  })
  const looks = rows.map(({ path, loaded, loadedCount }, i) =>
    ids[i] !== null || loaded === undefined ? null : `${loadedCount}:${hash(strip(path, loaded))}`,
  )
  const isKnown = (marks: readonly unknown[]) => marks.some((mark) => mark !== null)
  return { ...entry, ...(isKnown(ids) && { ids }), ...(isKnown(looks) && { looks }) }
}

/**
 * Makes a function that gives an entry at the place where its rows stand in `data`.
 * `'early'`: their list has yet to be loaded.
 */
export function relocatorIn(data: unknown, rowKeyAt: RowKeyAt, strip: Strip) {
  const indexes = new Map<unknown[], Map<string, number[]>>()
  function find(list: unknown[], at: readonly Segment[], mark: string) {
    if (!indexes.has(list)) {
      const index = new Map<string, number[]>()
      const [key, path] = [rowKeyAt(at), formatPath(at)]
      list.forEach((row, i) => {
        // A draft from before the form had `rowKeys` names its rows by `id`.
        const id = idOf(row, key)
        group(index, id === undefined ? hash(strip(extendPath(path, i), row)) : `id ${id}`, i)
        if (key !== 'id' && idOf(row) !== undefined) group(index, `old id ${idOf(row)}`, i)
      })
      indexes.set(list, index)
    }
    return indexes.get(list)!.get(mark) ?? []
  }

  function indexOf(list: unknown[], at: Segment[], index: Segment, id: unknown, look: unknown) {
    if (id != null) return find(list, at, `id ${id}`)[0] ?? find(list, at, `old id ${id}`)[0]
    if (typeof look !== 'string') return index
    const [count, content] = look.split(':')
    const alike = find(list, at, content!)
    if (alike.length) return alike.includes(+index) ? index : alike[0]
    // Someone else has edited it. Only in a list of the same length does its position still tell.
    return list.length === Number(count) ? index : undefined
  }

  return (entry: DraftEntry): DraftEntry | 'gone' | 'early' => {
    if (!entry.ids && !entry.looks) return entry
    const [ids, looks] = [[...(entry.ids ?? [])], [...(entry.looks ?? [])]]
    const segments: Segment[] = []
    let value = data
    for (const stored of parsePath(entry.path)) {
      const isEmpty = value == null || (isList(value) && !value.length)
      if (isEmpty && (ids.length || looks.length)) return 'early'
      const segment = isList(value)
        ? indexOf(value, segments, stored, ids.shift(), looks.shift())
        : stored
      if (segment === undefined) return 'gone'
      segments.push(segment)
      value = own(value, segment)
    }
    return { ...entry, path: formatPath(segments) }
  }
}
