import { timed } from './clock.js'

// React replaces the element's own setter, to ignore values that come from code.
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!

const eventOf = (type) => new InputEvent(type, { bubbles: true, inputType: 'insertText' })

/** Changes an input as a key does. Resolves to the milliseconds that the page took to answer. */
export async function press(input: HTMLInputElement, text: string) {
  const [before, event] = [eventOf('beforeinput'), eventOf('input')]
  const ms = await timed(() => input.dispatchEvent(before))
  setValue.call(input, text)
  return ms + (await timed(() => input.dispatchEvent(event)))
}

/** The focus leaves afterwards, or the caret would keep this page drawing while another is timed. */
export async function whileFocused<Result>(input: HTMLInputElement, work: () => Promise<Result>) {
  await timed(() => input.focus())
  const result = await work()
  await timed(() => input.blur())
  return result
}
