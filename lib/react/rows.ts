import { isList } from '../core/data/value.js'
import { lensAt, type Place } from '../core/form/update.js'
import type { Slot } from '../core/store/slot.js'
import { pathOf, rowsOf, shallowView, stated, type Lens } from '../core/store/view.js'

/** Reading a list copies it after each write in it, which is needed only if the write was past its end. */
function lengthOf(list: Slot, lens: Lens) {
  const length = (value: unknown) => (isList(value) ? value.length : 0)
  const known = length(shallowView(list, lens))
  const grown = [...(list.stale ?? [])].some(({ segment }) => +segment >= known)
  return grown ? length(stated(list, lens)) : known
}

const keys = /* @__PURE__ */ new WeakMap<Slot, string>()
const counts = /* @__PURE__ */ new WeakMap<Slot, number>()

/** Counted per list, so that the server and the client agree, and a key can serve as an `id`. */
export function keyOf(row: Slot, prefix: string) {
  if (!keys.has(row)) {
    const count = counts.get(row.parent!) ?? 0
    counts.set(row.parent!, count + 1)
    keys.set(row, `${prefix}-${count}`)
  }
  return keys.get(row)!
}

/** A keystroke in a cell comes by here, so it must not cost the length of the list. */
export function rowSelector() {
  let signs: unknown[] = []
  let rows: readonly Slot[] = []
  return (list: Slot, place: Place) => {
    const lens = lensAt(place)
    const signsNow = () => [list, lengthOf(list, lens), lens.entry(list)?.order, list.children]
    if (signsNow().some((sign, i) => sign !== signs[i])) {
      const next = rowsOf(list, lens)
      if (next.length !== rows.length || next.some((row, i) => row !== rows[i])) rows = next
      signs = signsNow()
    }
    return { list, rows, name: pathOf(list, lens) }
  }
}
