import { formatPath, parsePath, type Segment } from '../data/path.js'
import { group, idOf, type RowKeyAt } from '../data/rows.js'
import { isList, own, same } from '../data/value.js'
import type { Form } from '../contract/form.js'
import { observerOf } from '../handles/observer.js'
import { partOf, rowsOfCopy, type Copy } from '../merge/copy.js'
import { outermostFirst, pathsAround } from './edits.js'
import type { DraftEntry } from './format.js'
import { relocatorIn } from './locate.js'
import { identify, mergeStored, originsAfterMerge } from './origins.js'
import { splitRows } from './rows.js'
import type { Strip } from './storable.js'

export interface Fitted {
  readonly entries: DraftEntry[]
  /** The paths of edits whose rows the record no longer has. */
  readonly lost: string[]
  /** Where a stored list and the record have both changed a value. */
  readonly conflicts: string[]
}

/** Fits a draft's entries to the rows that the form has now. */
export function fit(stored: readonly DraftEntry[], form: Form, strip: Strip): Fitted {
  const { rowKeyAt } = observerOf(form)
  const paths = new Set(stored.map(({ path }) => path))
  const inner = new Map<string | undefined, DraftEntry[]>()
  for (const entry of outermostFirst(stored)) {
    group(
      inner,
      pathsAround(entry.path).find((path) => paths.has(path)),
      entry,
    )
  }
  const fitted: Fitted = { entries: [], lost: [], conflicts: [] }
  const relocate = relocatorIn(form.data, rowKeyAt, strip)
  for (const entry of inner.get(undefined) ?? []) {
    const found = relocate(entry)
    if (found === 'gone') fitted.lost.push(entry.path)
    if (typeof found === 'string') continue
    const at = parsePath(found.path)
    const keyAt: RowKeyAt = (list) => rowKeyAt([...at, ...list])
    const toPath = (rest: readonly Segment[]) => formatPath([...at, ...rest])
    // Inside a stored list, an index is that list's own.
    const texts = (inner.get(entry.path) ?? []).map(
      (text) => [text, parsePath(text.path).slice(at.length)] as const,
    )
    const loaded = found.base && at.reduce(own, form.data)
    const now = strip(found.path, loaded)
    const [rows, base] = identify(
      strip(found.path, found.value),
      strip(found.path, found.base),
      found.origins,
    )
    const mine = withText(
      rows,
      texts.map(([, rest]) => rest),
    )
    const result = isList(now) && mergeStored(base, mine, now, keyAt)
    const { merged, conflicts } = result || { merged: mine, conflicts: [] }
    fitted.conflicts.push(...conflicts.map(toPath))

    const inside: DraftEntry[] = []
    const follow = follower(mine, merged)
    for (const [text, rest] of texts) {
      const place = isInItsRow(text, found, rest, keyAt) && follow(rest)
      if (place) inside.push({ ...text, path: toPath(place) })
      else fitted.lost.push(text.path)
    }
    const typed = new Set(inside.map(({ path }) => path))
    const whole = { ...found, value: merged.value }
    if (isList(now)) whole.base = now
    if (result && found.origins) {
      const { origins, gone } = originsAfterMerge(result, keyAt)
      whole.origins = origins
      // Such a row is restored, but without what the draft has left out of it.
      if (!same(now, loaded)) fitted.lost.push(...gone.map(toPath))
    }
    const [list, ...cells] = splitRows(whole, form, strip)
    fitted.entries.push(list!, ...cells.filter(({ path }) => !typed.has(path)), ...inside)
  }
  return fitted
}

/** False for text that was held in a row which the stored list has removed. */
function isInItsRow(text: DraftEntry, list: DraftEntry, rest: Segment[], keyAt: RowKeyAt) {
  const id = text.ids?.[(list.ids ?? list.places ?? []).length]
  return id == null || !isList(list.value) || idOf(own(list.value, rest[0]!), keyAt([])) === `${id}`
}

/** Marks the rows that have text of their own, so that a merge keeps them and they can be found again. */
function withText(copy: Copy, paths: readonly (readonly Segment[])[]): Copy {
  const byKey = new Map<string, (readonly Segment[])[]>()
  for (const [key, ...rest] of paths) if (key !== undefined) group(byKey, `${key}`, rest)
  const parts = [...byKey].map(([key, inner]) => {
    const part = withText(partOf(copy, key), inner)
    return [key, isList(copy.value) ? { identity: {}, ...part } : part] as const
  })
  return { ...copy, parts: new Map([...(copy.parts ?? []), ...parts]), hasText: paths.length > 0 }
}

/** Makes a function that turns a path in `from` into that of the same value in `to`. */
function follower(from: Copy, to: Copy) {
  const indexes = new Map<Copy, Map<unknown, number>>()
  const indexOf = (list: Copy, identity: object) => {
    if (!indexes.has(list))
      indexes.set(list, new Map(rowsOfCopy(list).map((row, i) => [row.identity, i])))
    return indexes.get(list)!.get(identity)
  }
  return (path: readonly Segment[]): Segment[] | undefined => {
    const found = []
    let [before, after] = [from, to]
    for (const segment of path) {
      const isUnmerged = before === after
      before = partOf(before, segment)
      const key = before.identity && !isUnmerged ? indexOf(after, before.identity) : segment
      if (key === undefined) return
      found.push(key)
      after = partOf(after, key)
    }
    return found
  }
}
