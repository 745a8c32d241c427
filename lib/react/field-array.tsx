import { useMemo, type ReactNode } from 'react'
import { extendPath } from '../core/data/path.js'
import { isList } from '../core/data/value.js'
import { rowOperations, type RowOperations } from '../core/form/rows.js'
import { lensAt, type Place } from '../core/form/update.js'
import { bind, reclaim, unbind, type Binding } from '../core/pipeline/bindings.js'
import { turn } from '../core/pipeline/engine.js'
import type { Slot } from '../core/store/slot.js'
import { rowsOf, stated } from '../core/store/view.js'
import { Lifetime, useLifetime } from './lifetime.js'
import { assertField, usePlace } from './place.js'
import { Scope } from './scope.js'
import { useSelection } from './use-slot.js'

export interface Row {
  /** Stays the same when the row moves. */
  readonly key: string
  /** The row's path, for a `Scope` or an input. */
  readonly field: string
  readonly index: number
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the rows of an untyped form
export interface Rows<Value = any> extends RowOperations<Value> {
  readonly rows: readonly Row[]
}

class BoundList extends Lifetime {
  readonly #binding: Binding

  constructor(
    readonly place: Place,
    slot: Slot,
  ) {
    super()
    this.#binding = { slot, mount: place.mount, entrance: place.mount, isList: true, options: {} }
  }

  protected enter() {
    bind(this.place.engine, this.#binding)
  }

  protected leave() {
    unbind(this.place.engine, this.#binding)
  }

  protected override shown() {
    const { engine } = this.place
    turn(engine, () => reclaim(engine, this.#binding.slot))
  }
}

/** A keystroke in a cell comes by here, so it must not cost the length of the list. */
function rowSelector() {
  let signs: unknown[] = []
  let rows: readonly Slot[] = []
  return (list: Slot, place: Place) => {
    const lens = lensAt(place)
    const value = stated(list, lens)
    const signsNow = () => [
      list,
      isList(value) && value.length,
      lens.entry(list)?.order,
      list.children,
    ]
    if (signsNow().some((sign, i) => sign !== signs[i])) {
      const next = rowsOf(list, lens)
      if (next.length !== rows.length || next.some((row, i) => row !== rows[i])) rows = next
      signs = signsNow()
    }
    return { list, rows }
  }
}

const sameRows = (a: { rows: unknown }, b: { rows: unknown }) => a.rows === b.rows

function useRows<Value>(name: string, field: string): Rows<Value> {
  const place = usePlace(name, field)
  if (field !== '') assertField(name, field, place)
  const select = useMemo(() => rowSelector(), [])
  const { list, rows } = useSelection(place, field, select, sameRows)
  useLifetime(useMemo(() => new BoundList(place, list), [place, list]))
  const operations = useMemo(() => rowOperations<Value>(place, list), [place, list])
  return useMemo(
    () => ({
      ...operations,
      rows: rows.map(({ id }, index) => ({ key: `${id}`, field: extendPath(field, index), index })),
    }),
    [operations, rows, field],
  )
}

/** The rows of a list, and the operations on them. Renders when rows come, go or move. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the rows of an untyped form
export function useFieldArray<Value = any>(field: string): Rows<Value> {
  return useRows('useFieldArray()', field)
}

export interface FieldArrayProps {
  field: string
  /** A function gets the rows and their operations. Anything else is repeated, scoped to each row. */
  children?: ReactNode | ((rows: Rows) => ReactNode)
}

/**
 * An editable list.
 *
 * @example
 * <FieldArray field="rows"><Input field="name" /></FieldArray>
 */
export function FieldArray({ field, children }: FieldArrayProps): ReactNode {
  const list = useRows('FieldArray', field)
  if (typeof children === 'function') return children(list)
  return list.rows.map((row) => (
    <Scope key={row.key} field={row.field}>
      {children}
    </Scope>
  ))
}
