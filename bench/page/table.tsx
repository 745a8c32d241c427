import { createRef } from 'react'
import { createRoot } from 'react-dom/client'
import { sample, timed } from './clock.js'
import { each, expectSame, MESSAGE, nextText } from './task.js'
import { press, whileFocused } from './typing.js'

const main = document.querySelector('main')!
const rows = main.getElementsByTagName('section')
const cellOf = (row: number) => rows[row].querySelector('input')!

/**
 * The steps on a table. Its component hands `controls` the functions `swap` and `push`, and calls
 * `onRender` with the name of each cell that renders.
 */
export function scenario({ define }) {
  const controls = createRef<{ swap(a: number, b: number): void; push(row: object): void }>()
  let rendered: string[] = []
  let columns: string[]

  /** Counts the renders of the cells that were there before. */
  async function counting(work: () => Promise<number>) {
    const newRow = `rows.${rows.length}.`
    rendered = []
    const ms = await work()
    return { ms, renders: rendered.filter((name) => !name.startsWith(newRow)).length }
  }

  return {
    async mount(height, width) {
      columns = Array.from({ length: width }, (_, i) => `c${i}`)
      const Table = define(columns, (name) => rendered.push(name))
      const data = Array.from({ length: height }, (_, i) => each(columns, `row ${i}`))
      await timed(() => createRoot(main).render(<Table rows={data} controls={controls} />))
      expectSame('The number of cells', main.querySelectorAll('input').length, height * width)
      expectSame('The number of cells that were counted', new Set(rendered).size, height * width)
      await press(cellOf(0), 'wrong!')
      expectSame('The error', cellOf(0).nextSibling?.textContent, MESSAGE)
      await press(cellOf(0), 'right')
      expectSame('The error', cellOf(0).nextSibling, null)
    },

    type(turn) {
      const input = cellOf(rows.length >> 1)
      return whileFocused(input, () =>
        sample(turn, async () => {
          const text = nextText()
          const result = await counting(() => press(input, text))
          expectSame('The text in the cell', input.value, text)
          return result
        }),
      )
    },

    // Neighbours, because React moves every node between two keyed rows that change places.
    swap: (turn) =>
      sample(turn, async () => {
        const at = (rows.length >> 1) - 1
        const [upper, lower] = [cellOf(at).value, cellOf(at + 1).value]
        const result = await counting(() => timed(() => controls.current!.swap(at, at + 1)))
        expectSame('The upper row', cellOf(at).value, lower)
        expectSame('The lower row', cellOf(at + 1).value, upper)
        expectSame('The name of its cell', cellOf(at + 1).name, `rows.${at + 1}.c0`)
        return result
      }),

    append: (turn) =>
      sample(turn, async () => {
        const [at, text] = [rows.length, nextText()]
        const row = each(columns, text)
        const result = await counting(() => timed(() => controls.current!.push(row)))
        expectSame('The number of rows', rows.length, at + 1)
        expectSame('The new row', cellOf(at).value, text)
        return result
      }),
  }
}
