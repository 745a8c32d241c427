import type { Outcome } from '../contract/stage.js'
import { isBlank, isList } from '../data/value.js'
import { pathOf, rowsOf, shallowView, stated } from '../store/overlay.js'
import { addNewRow, type Slot } from '../store/slot.js'
import { overlayAt, type Position } from './position.js'
import { assertNoEvent, send } from './send.js'

/** Each is one change that passes the stages. An index outside the list throws. */
export interface RowOperations<Row> {
  /** Adds rows at the end of the list. */
  push(...rows: Row[]): Promise<Outcome>
  /**
   * Adds rows before the one at `index`. With the list's length as `index`, it adds them at the
   * end.
   */
  insert(index: number, ...rows: Row[]): Promise<Outcome>
  /** Removes the row at `index`. */
  remove(index: number): Promise<Outcome>
  /** Moves the row at `from` so that its index becomes `to`. Its errors and state move with it. */
  move(from: number, to: number): Promise<Outcome>
  /** Exchanges the rows at two indexes. Each keeps its errors and state. */
  swap(a: number, b: number): Promise<Outcome>
  /** Gives one row a new value. To replace the whole list, use `update`. */
  replace(index: number, row: Row): Promise<Outcome>
}

/** Rearranges a list and adds to it. It is applied to the rows' values, and again to their slots. */
type Arrange = <Item>(rows: Item[], added: Item[]) => unknown

export function rowOperations<Row>(position: Position, list: Slot): RowOperations<Row> {
  const { engine, node } = position
  const overlay = overlayAt(position)

  /** Without `arrange`, the one value in `added` goes to the row at the one index. */
  const operate = (indexes: number[], added: Row[], arrange?: Arrange, spare = 0) => {
    const path = pathOf(list, overlay)
    const assertIndexes = () => {
      const { length } = rowsOf(list, overlay)
      const bad = indexes.filter((i) => !Number.isInteger(i) || i < 0 || i >= length + spare)
      if (!bad.length) return
      throw new RangeError(`"${path}" has ${length} rows, so ${bad[0]} is no index in it.`)
    }
    const value = shallowView(list, overlay)
    if (!isList(value) && !isBlank(value)) {
      throw new TypeError(
        `"${path}" holds ${typeof value}, not a list, so it has no rows to change.`,
      )
    }
    for (const row of added) assertNoEvent(row, path)
    if (position.readOnly?.applies) return Promise.resolve<Outcome>('blocked')
    // Inside a batch, operations queued before this one have yet to change the length.
    if (!engine.scheduler.steps) assertIndexes()
    return send(engine, node, 'input', (_, time) => {
      assertIndexes()
      const before = stated(list, overlay)
      const [order, value] = [[...rowsOf(list, overlay)], isList(before) ? [...before] : []]
      const onlyMoves = !!arrange || Object.is(value[indexes[0]!], added[0])
      if (arrange) {
        arrange(value, added)
        arrange(
          order,
          added.map((row) => addNewRow(list, row)),
        )
      } else value[indexes[0]!] = added[0]
      // A list has no blur, and its own error should not wait for one.
      engine.fieldStates.set(list, { touched: true })
      return [{ slot: list, value, order, time, partial: true, onlyMoves }]
    })
  }

  return {
    push: (...added) => operate([], added, (rows, more) => rows.push(...more)),
    insert: (i, ...added) => operate([i], added, (rows, more) => rows.splice(i, 0, ...more), 1),
    remove: (i) => operate([i], [], (rows) => rows.splice(i, 1)),
    move: (from, to) =>
      operate([from, to], [], (rows) => rows.splice(to, 0, ...rows.splice(from, 1))),
    swap: (a, b) => operate([a, b], [], (rows) => ([rows[a], rows[b]] = [rows[b]!, rows[a]!])),
    replace: (i, row) => operate([i], [row]),
  }
}
