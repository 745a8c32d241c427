import { extendPath } from '../data/path.js'
import { isContainer, isList, own, same } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { COMMITTED, pathOf, rowsOf } from '../store/overlay.js'
import { read, type Slot } from '../store/slot.js'
import type { FieldSettings } from './field-options.js'

/** One thing that a post says: a value, or how many rows a list has. */
export interface Posted {
  readonly path: string
  readonly value?: unknown
  readonly rows?: number
}

/**
 * Notes which fields a post is to carry. The function that it returns gives their committed values,
 * even if they have unmounted by then.
 */
export function postedFields(
  engine: Engine,
  isPosted: (path: string, options: FieldSettings) => boolean,
): () => Posted[] {
  const { bindings, root, options, uncommitted } = engine
  const [fields, lists, offPage] = [new Set<Slot>(), new Set<Slot>(), new Set<Slot>()]
  const wasShown = (slot: Slot): boolean =>
    !!bindings.editedAs(slot) || [...(slot.children?.values() ?? [])].some(wasShown)
  function keep(slot: Slot) {
    if (bindings.at(slot).some(({ isList }) => !isList)) return
    const edited = bindings.editedAs(slot)
    if (edited === 'whole') return void fields.add(slot)
    if (edited) lists.add(slot)
    slot.children?.forEach(keep)
  }
  for (const { slot, isList, options } of bindings.all) {
    if (isList) lists.add(slot)
    else if (isPosted(pathOf(slot, uncommitted), options)) fields.add(slot)
  }
  if (options.keepErrors) keep(root)
  for (const list of lists) {
    if (bindings.at(list).some(({ isList }) => !isList)) lists.delete(list)
    else for (const row of rowsOf(list, uncommitted)) if (!bindings.hasWithin(row)) offPage.add(row)
  }

  return () => {
    const posted = new Map<string, Posted>()
    function addLeaves(path: string, value: unknown) {
      if (!isContainer(value) || isList(value)) return void posted.set(path, { path, value })
      for (const key of Object.keys(value)) addLeaves(extendPath(path, key), value[key])
    }
    for (const list of lists) {
      if (list.gone) continue
      const [path, rows] = [pathOf(list, COMMITTED), rowsOf(list, COMMITTED)]
      if (!list.reordered && !rows.some((row) => offPage.has(row))) continue
      posted.set(path, { path, rows: rows.length })
      rows.forEach((row, i) => {
        // Leaving out the rows that nobody has seen or moved keeps a long list's post short.
        if (offPage.has(row) && (wasShown(row) || !same(read(row), own(list.initial, i))))
          addLeaves(extendPath(path, i), read(row))
        const id = own(read(row), 'id')
        if (id != null && (list.reordered || wasShown(row)))
          addLeaves(`${extendPath(path, i)}.id`, id)
      })
    }
    for (const slot of fields) {
      const [path, value] = [pathOf(slot, COMMITTED), read(slot)]
      if (slot.gone || (value === undefined && slot.initial == null)) continue
      posted.set(path, { path, value: value ?? null })
    }
    return [...posted.values()]
  }
}
