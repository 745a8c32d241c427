import { memo, useMemo, type ReactNode } from 'react'
import { extendPath } from '../core/data/path.js'
import { ListHandle, rowKey, rowSelector, type RowOperations, type Slot } from '../core/host.js'
import { Lifetime, useLifetime } from './lifetime.js'
import { assertField, usePosition } from './position.js'
import { Scope } from './scope.js'
import { useSelection } from './use-slot.js'

/** One row of a list, as `FieldArray` and `useFieldArray` describe it. */
export interface Row<Field extends string = string> {
  /** Stays the same when the row moves, and is the same on server and client. */
  readonly key: string
  /** The row's path, for a `Scope` or an input. */
  readonly field: Field
  /** Its present place in the list, from 0. The row operations take this. */
  readonly index: number
}

/**
 * A list's rows and the operations on them. `useFieldArray` returns it, and `FieldArray` gives it
 * to a function child.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the rows of an untyped form
export interface Rows<Value = any, Field extends string = string> extends RowOperations<Value> {
  /**
   * The `key`, `field` and `index` of each row, in order. To read a row's values, use
   * `useFormData`.
   */
  readonly rows: readonly Row<Field>[]
  /** The list's path from the root of the form. */
  readonly name: string
  /** Every row operation would be refused, so Add and Remove can be disabled. */
  readonly locked: boolean
}

type Selected = { rows: unknown; name: string; locked: boolean }

const sameRows = (a: Selected, b: Selected) =>
  a.rows === b.rows && a.name === b.name && a.locked === b.locked

/** Makes a function that describes a list's rows. One that has kept its place keeps its object. */
function rowDescriber(field: string, prefix: string) {
  let slots: readonly Slot[] = []
  let rows: readonly Row[] = []
  return (next: readonly Slot[]) => {
    rows = next.map((slot, index) =>
      slot === slots[index]
        ? rows[index]!
        : { key: rowKey(slot, prefix), field: extendPath(field, index), index },
    )
    slots = next
    return rows
  }
}

function useRows<Value>(name: string, field: string): Rows<Value> {
  const position = usePosition(name, field)
  if (field !== '') assertField(name, field, position)
  const select = useMemo(() => rowSelector(), [])
  const { list, rows, name: path, locked } = useSelection(position, field, select, sameRows, true)
  const lifetime = useMemo(
    () => new Lifetime(new ListHandle<Value>(position, list)),
    [position, list],
  )
  useLifetime(lifetime)
  const { operations } = lifetime.handle
  const prefix = position.page.idOf(path)
  const describe = useMemo(() => rowDescriber(field, prefix), [field, prefix])
  return useMemo(
    () => ({ ...operations, rows: describe(rows), name: path, locked }),
    [operations, describe, rows, path, locked],
  )
}

/** The rows of a list, and the operations on them. Renders when rows come, go or move. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the rows of an untyped form
export function useFieldArray<Value = any>(field: string): Rows<Value> {
  return useRows('useFieldArray()', field)
}

/** The props of `FieldArray`. */
export interface FieldArrayProps {
  /** The path of the list, such as `lines`. In a `Scope` or a row, it starts from there. */
  field: string
  /** A function gets the rows and their operations. Anything else is repeated, scoped to each row. */
  children?: ReactNode | ((rows: Rows) => ReactNode)
}

/** React skips the rows that an operation has left in their places. */
const RowScope = /* @__PURE__ */ memo(Scope)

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
    <RowScope key={row.key} field={row.field}>
      {children}
    </RowScope>
  ))
}
