import { isList } from '../data/value.js'
import { isLocked } from '../form/locks.js'
import { overlayAt, type Position } from '../form/position.js'
import { rowOperations, type RowOperations } from '../form/rows.js'
import { retryForField } from '../pipeline/retry.js'
import { dropUnmountedNotes } from '../pipeline/unmount.js'
import type { Binding } from '../state/bindings.js'
import { pathOf, rowsOf, shallowView, stated, type Overlay } from '../store/overlay.js'
import { areSameRows, type Slot } from '../store/slot.js'
import type { Attachable } from './attachable.js'

/** Keeps an editable list in a form. */
export class ListHandle<Row> implements Attachable {
  readonly operations: RowOperations<Row>
  readonly #engine
  readonly #binding: Binding

  constructor(position: Position, slot: Slot) {
    const { engine, node } = position
    this.#engine = engine
    this.#binding = { slot, node, textNode: node, isList: true, options: {} }
    this.operations = rowOperations(position, slot)
  }

  attach() {
    this.#engine.bindings.add(this.#binding)
  }

  afterAttach() {
    this.#engine.scheduler.run(() => retryForField(this.#engine, this.#binding.slot))
  }

  detach() {
    this.#engine.bindings.remove(this.#binding)
  }

  afterDetach() {
    this.#engine.scheduler.run(() => dropUnmountedNotes(this.#engine))
  }
}

/** Reading a list copies it after each write in it, which is needed only if the write was past its end. */
function lengthOf(list: Slot, overlay: Overlay) {
  const length = (value: unknown) => (isList(value) ? value.length : 0)
  const known = length(shallowView(list, overlay))
  const grown = [...(list.stale ?? [])].some(({ segment }) => +segment >= known)
  return grown ? length(stated(list, overlay)) : known
}

/** Makes a selector of a list's rows. A key in a cell comes by here, so it must not cost the list's length. */
export function rowSelector() {
  let signs: unknown[] = []
  let rows: readonly Slot[] = []
  return (list: Slot, position: Position) => {
    const overlay = overlayAt(position)
    const signsNow = () => [list, lengthOf(list, overlay), overlay.entry(list)?.order, list.rows]
    if (signsNow().some((sign, i) => sign !== signs[i])) {
      const next = rowsOf(list, overlay)
      if (!areSameRows(next, rows)) rows = next
      signs = signsNow()
    }
    const locked = !!position.readOnly?.applies || isLocked(position.engine, position.node, list)
    return { list, rows, name: pathOf(list, overlay), locked }
  }
}

const keys = /* @__PURE__ */ new WeakMap<Slot, string>()
const counts = /* @__PURE__ */ new WeakMap<Slot, number>()

/** A row's key for React. Counted per list, so that server and client agree, and it can serve as an `id`. */
export function rowKey(row: Slot, prefix: string) {
  if (!keys.has(row)) {
    const count = counts.get(row.parent!) ?? 0
    counts.set(row.parent!, count + 1)
    keys.set(row, `${prefix}-${count}`)
  }
  return keys.get(row)!
}
