import { createRef } from 'react'
import { createRoot } from 'react-dom/client'
import { sample, timed } from './clock.js'
import { expectSame, MESSAGE, nextText } from './task.js'
import { press, whileFocused } from './typing.js'

const main = document.querySelector('main')!
const inputs = () => main.querySelectorAll('input')
const errors = () =>
  [...main.querySelectorAll('[role=alert]')].map((label) => label.textContent).join()

/**
 * The steps on a form of text fields. `define(names, Tag)` makes what an application would keep at
 * module level, and returns a component. That shows the fields in its `names` prop, and hands
 * `reader` a function that reads a value from the library's own state.
 */
export function scenario({ define }) {
  let form

  const show = (names) =>
    timed(() => form.root.render(<form.Form names={names} reader={form.reader} />))
  const middle = () => inputs()[form.names.length >> 1]

  function expectValue(input, text) {
    expectSame('The text in the input', input.value, text)
    expectSame('The value in the form', form.reader.current(input.name), text)
    expectSame('The error', errors(), '')
  }

  async function mount({ size, tag, visible = false }) {
    const names = Array.from({ length: size }, (_, i) => `f${i}`)
    main.hidden = !visible
    form = {
      size,
      tag,
      names,
      Form: define(names, tag),
      root: createRoot(main),
      reader: createRef(),
    }
    const ms = await show(names)
    expectSame('The number of inputs', inputs().length, size)
    return ms
  }

  async function unmount() {
    const ms = await timed(() => form.root.unmount())
    form = undefined
    expectSame('The number of inputs', inputs().length, 0)
    return ms
  }

  return {
    mount,
    unmount,

    /** Shows a hidden form for one layout. In one task, so that no frame does that work untimed. */
    async layOut() {
      let height = 0
      const ms = await timed(() => {
        main.hidden = false
        height = main.offsetHeight
        main.hidden = true
      })
      expectSame('Whether each field has a line', height >= form.size, true)
      await new Promise(requestAnimationFrame)
      return ms
    },

    async check() {
      const shaped = main.querySelectorAll(`:scope > ${form.tag} > div > input:only-child`)
      const named = form.names.every((name, i) => shaped[i]?.getAttribute('name') === name)
      expectSame('Whether each field has the agreed markup and name', named, true)
      const input = middle()
      await whileFocused(input, async () => {
        await press(input, 'wrong!')
        expectSame('The wrong text', input.value, 'wrong!')
        expectSame('The error', errors(), MESSAGE)
        expectSame('The label of the input', input.nextSibling?.textContent, MESSAGE)
        await press(input, 'right')
        expectValue(input, 'right')
      })
    },

    type(turn) {
      const input = middle()
      return whileFocused(input, async () => {
        let text
        const samples = await sample(turn, () => press(input, (text = nextText())))
        expectValue(input, text)
        return samples
      })
    },

    /** Types in every field in turn. One text in seven is wrong, and is put right. */
    async churn(count) {
      const all = inputs()
      for (let i = 0; i < count; i++) {
        const wrong = i % 7 === 0 && i + 1 < count
        const input = all[i % all.length]
        if (wrong) await press(input, `${i++}!`)
        await press(input, nextText())
      }
    },

    async remountForm(count) {
      const { size, tag } = form
      for (let i = 0; i < count; i++) {
        await press(middle(), nextText())
        await unmount()
        await mount({ size, tag })
      }
    },

    async remountFields(count) {
      for (let i = 0; i < count; i++) {
        await press(middle(), nextText())
        await show([])
        expectSame('The number of inputs', inputs().length, 0)
        await show(form.names)
      }
    },
  }
}
