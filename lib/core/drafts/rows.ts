import { diff } from '../data/diff.js'
import { extendPath, formatPath, parsePath, type Segment } from '../data/path.js'
import { idOf } from '../data/rows.js'
import { isList, isPlain, own, setPaths } from '../data/value.js'
import type { Form } from '../contract/form.js'
import { observerOf } from '../handles/observer.js'
import { rowsOfCopy } from '../merge/copy.js'
import { matchVersions } from '../merge/match.js'
import type { DraftEntry } from './format.js'
import { identify, takeOrigins } from './origins.js'
import { refill } from './refill.js'
import type { Strip } from './storable.js'

/**
 * Takes a stored list apart into a row operation and the edits of the cells of known rows. Inside
 * the list, those would get past the stages that stand in their row.
 */
export function splitRows(entry: DraftEntry, form: Form, strip: Strip): DraftEntry[] {
  const { path } = entry
  const loaded = strip(path, parsePath(path).reduce(own, form.data))
  if (!isList(entry.value) || !isList(loaded)) return [entry]
  // Once its rows are linked to the loaded ones, `diff` sees where those of an inner list have moved.
  const stored = refill(entry.value, loaded, path, strip, entry.origins) as unknown[]
  const origins = { ...entry.origins }
  const { isBound, rowKeyAt } = observerOf(form)
  const key = rowKeyAt(parsePath(path))
  const cells: DraftEntry[] = []
  const [mine, base] = identify(stored, loaded, entry.origins)
  const rows = matchVersions(rowsOfCopy(base), rowsOfCopy(mine), key).matches.map((old, i) => {
    const [row, before] = [stored[i], loaded[old!]]
    if (!isPlain(row) || !isPlain(before)) return row
    const cellPath = (index: number, at: readonly Segment[]) =>
      at.reduce<string>(extendPath, extendPath(path, index))
    // Without an id it may be another row in the same place, whose unbound values must come along.
    const edits = diff(before, row).filter(
      ([at]) => idOf(row, key) !== undefined || isBound(cellPath(old!, at)),
    )
    for (const [at, value] of edits) {
      const base = at.reduce(own, before)
      const inner = isList(base) && { base, origins: takeOrigins(origins, [i, ...at]) }
      cells.push({ path: cellPath(i, at), value, ...inner })
    }
    const undone = new Map(diff(row, before).map(([at, value]) => [formatPath(at), value]))
    return setPaths(
      row,
      edits.map(([at]) => {
        const key = formatPath(at)
        return [at, undone.has(key) ? undone.get(key) : at.reduce(own, before)] as const
      }),
    )
  })
  return [{ ...entry, value: rows, ...(entry.origins && { origins }) }, ...cells]
}
