import { covers, formatPath, parsePath } from '../data/path.js'
import { isList, setPaths } from '../data/value.js'
import type { Form } from '../contract/form.js'
import { observerOf } from '../handles/observer.js'
import { stateAt } from '../history/state-at.js'
import type { DraftEntry } from './format.js'
import type { RowNoter } from './locate.js'
import { originsOf } from './origins.js'
import type { Strip } from './storable.js'

/** The paths around a path, outermost first. */
export function pathsAround(path: string) {
  const segments = parsePath(path)
  return segments.map((_, i) => formatPath(segments.slice(0, i)))
}

export const outermostFirst = (entries: readonly DraftEntry[]) =>
  entries
    .map((entry) => [parsePath(entry.path).length, entry] as const)
    .sort(([a], [b]) => a - b)
    .map(([, entry]) => entry)

/** Makes a function that gives what a path shows, apart from what is uncommitted beneath it. */
export function shownIn(form: Form) {
  const { uncommittedOver, committedAt } = observerOf(form)
  return (path: string): DraftEntry => {
    const over = uncommittedOver(path)
    if (!over) return { path, value: committedAt(path) }
    if (over.path === path) return { path, value: over.value, typed: over.typed }
    return { path, value: stateAt(setPaths({}, [[parsePath(over.path), over.value]]), path) }
  }
}

/**
 * All that the form shows and was not loaded with. Any of `lists` counts whole: with its rows
 * moved, cell by cell would leave behind what no field is bound to, such as ids. Uncommitted text
 * always has its own entry, so that it cannot come back inside a row and past its field's stages.
 */
export function editsOf(
  form: Form,
  lists: Set<string>,
  strip: Strip,
  withRows: RowNoter,
): DraftEntry[] {
  const changed = observerOf(form)
    .changed()
    .map((path) => pathsAround(path).find((outer) => lists.has(outer)) ?? path)
  const paths = new Set(changed)
  for (const list of lists) if (!paths.has(list)) lists.delete(list)
  // Not looked up by path: text may be held in a row that a waiting list does not have.
  const texts = new Map<string, DraftEntry>()
  for (const { path, value, typed, rows } of observerOf(form).uncommitted()) {
    texts.set(path, withRows({ path, value, typed }, rows()))
    if (pathsAround(path).some((outer) => paths.has(outer))) paths.add(path)
  }
  const shown = shownIn(form)
  const { rowsOn, rowsIn, baselineAt } = observerOf(form)
  const halfTyped = observerOf(form).halfTyped()
  const committed = (path: string) => {
    const [entry, at] = [shown(path), parsePath(path)]
    const inside = halfTyped.filter(([inner]) => covers(at, inner))
    const value = setPaths(
      entry.value,
      inside.map(([inner, before]) => [inner.slice(at.length), before]),
    )
    return withRows({ ...entry, value }, rowsOn(path))
  }
  const entries = [...paths].map((path) => {
    const entry = texts.get(path) ?? committed(path)
    const base = isList(entry.value) && (baselineAt(path) ?? [])
    if (!isList(base)) return entry
    return { ...entry, base, origins: originsOf(path, rowsIn(path), strip) }
  })
  return outermostFirst(entries)
}
