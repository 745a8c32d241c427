import { engineOf } from '../../lib/core/form/create-form.js'
import { topOf } from '../../lib/core/form/position.js'
import { ListHandle, selectData, slotAt } from '../../lib/core/host.js'

/** What a `FieldArray` would give for the list at `path`, and a function that reads its rows as shown. */
export function rowsAt(form, path) {
  const top = topOf(engineOf(form))
  const list = slotAt(top, path)
  return { ...new ListHandle<any>(top, list).operations, rows: () => selectData(list, top) }
}

/** Binds a field, or a list, with no stages of its own and no React. */
export function bindField(form, path, isList = false) {
  const top = topOf(engineOf(form))
  const { engine, node } = top
  engine.bindings.add({ slot: slotAt(top, path), node, textNode: node, isList, options: {} })
}
