import { diff } from '../data/diff.js'
import { extendPath, formatPath, parsePath } from '../data/path.js'
import { idOf, matchRecords } from '../data/rows.js'
import { isList, isPlain, own, setPaths } from '../data/value.js'
import type { Form } from '../form/form.js'
import { insideOf } from '../form/inside.js'
import type { DraftEntry } from './format.js'
import type { Strip } from './storable.js'

/** Notes the `id` of each row on an entry's path, as the record may have other rows by its return. */
export function withIds(entry: DraftEntry, data: unknown, strip: Strip): DraftEntry {
  const segments = parsePath(entry.path)
  const ids = []
  let value = data
  for (const [i, segment] of segments.entries()) {
    const list = value
    value = own(value, segment)
    if (isList(list)) ids.push(idOf(strip(formatPath(segments.slice(0, i + 1)), value)) ?? null)
  }
  return ids.some((id) => id !== null) ? { ...entry, ids } : entry
}

/**
 * Makes a function that gives an entry at the place where its rows stand in `data`.
 * `'early'`: their list has yet to be loaded.
 */
export function relocatorIn(data: unknown) {
  const indexes = new Map<unknown[], Map<unknown, number>>()
  function indexOf(id: unknown, list: unknown[]) {
    // Reversed, so that the first of two rows with one id wins.
    if (!indexes.has(list))
      indexes.set(list, new Map(Array.from(list, (row, i) => [idOf(row), i] as const).reverse()))
    return indexes.get(list)!.get(id) ?? -1
  }
  return (entry: DraftEntry): DraftEntry | 'gone' | 'early' => {
    if (!entry.ids) return entry
    const ids = [...entry.ids]
    const segments = []
    let value = data
    for (let segment of parsePath(entry.path)) {
      if (ids.length && (value == null || (isList(value) && !value.length))) return 'early'
      const id = isList(value) ? ids.shift() : null
      if (id != null) segment = indexOf(id, value as unknown[])
      if (segment === -1) return 'gone'
      segments.push(segment)
      value = own(value, segment)
    }
    return { ...entry, path: formatPath(segments) }
  }
}

/**
 * Takes a stored list apart into a row operation and the edits of the cells of known rows. Inside
 * the list, those would get past the stages that stand in their row.
 */
export function splitRows(entry: DraftEntry, form: Form, strip: Strip): DraftEntry[] {
  const { path, value: stored } = entry
  const loaded = strip(path, parsePath(path).reduce(own, form.data))
  if (!isList(stored) || !isList(loaded)) return [entry]
  const { isBound } = insideOf(form)
  const cells: DraftEntry[] = []
  const rows = matchRecords(loaded, stored).map((old, i) => {
    const [row, before] = [stored[i], loaded[old!]]
    if (!isPlain(row) || !isPlain(before)) return row
    const cellPath = (index: number, at: readonly (string | number)[]) =>
      at.reduce<string>(extendPath, extendPath(path, index))
    // Without an id it may be another row in the same place, whose unbound values must come along.
    const edits = diff(before, row).filter(
      ([at]) => idOf(row) !== undefined || isBound(cellPath(old!, at)),
    )
    for (const [at, value] of edits) cells.push({ path: cellPath(i, at), value })
    const undone = new Map(diff(row, before).map(([at, value]) => [formatPath(at), value]))
    return setPaths(
      row,
      edits.map(([at]) => {
        const key = formatPath(at)
        return [at, undone.has(key) ? undone.get(key) : at.reduce(own, before)] as const
      }),
    )
  })
  return [{ ...entry, value: rows }, ...cells]
}
