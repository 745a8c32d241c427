import { keepDateParts } from './date-parts.js'

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const CONTROLS = 'input, textarea, select'

export const controlsIn = (element: Element) =>
  (element.matches(CONTROLS) ? [element] : [...element.querySelectorAll(CONTROLS)]) as Control[]

export type Text = Pick<HTMLInputElement, 'value' | 'selectionStart' | 'selectionEnd'>

export const readText = ({ value, selectionStart, selectionEnd }: Text): Text => ({
  value,
  selectionStart,
  selectionEnd,
})

function fire(control: Control, type: string) {
  control.dispatchEvent(new control.ownerDocument.defaultView!.Event(type, { bubbles: true }))
}

/**
 * Finds what a person entered without React hearing of it, and returns a function that sends it
 * through the input's own `onChange`. React mirrors rendered text in `defaultValue`; of choices, the
 * DOM remembers only what the server rendered.
 */
export function findUnheard(
  control: Control,
  hydrating: boolean,
  overwritten?: Text,
): (() => void) | undefined {
  if ('options' in control) {
    const options = [...control.options]
    const rendered = options.some((option) => option.defaultSelected) || control.multiple
    const differs = rendered
      ? options.some((option) => option.selected !== option.defaultSelected)
      : control.selectedIndex > options.findIndex((option) => !option.disabled)
    if (!hydrating || !differs) return
    const selected = options.map((option) => option.selected)
    return () => {
      options.forEach((option, i) => (option.selected = selected[i]!))
      fire(control, 'change')
    }
  }

  const input = control as HTMLInputElement
  const { type, checked } = input
  const { value, selectionStart, selectionEnd } =
    overwritten && input.value === input.defaultValue ? overwritten : input
  if (type === 'file') return hydrating && value ? () => fire(input, 'change') : undefined
  if (type === 'checkbox' || type === 'radio') {
    if (!hydrating || checked === input.defaultChecked || (type === 'radio' && !checked)) return
    return () => {
      input.checked = !checked
      input.click()
    }
  }

  // A field is looked at here as it gains the focus, and so before any key.
  keepDateParts(input)
  if (value === input.defaultValue) return
  // The browser itself alters some values: it trims an email address, and clamps a range.
  const copy = input.cloneNode() as HTMLInputElement
  copy.value = input.defaultValue
  if (copy.value === value || (type === 'number' && input.matches(':focus'))) return
  return () => {
    // React ignores an event unless the value differs from the last one set through its own setter.
    // The copy takes that write, which would wipe a date that is partly filled in.
    Reflect.set(input, 'value', input.defaultValue, copy)
    if (input.value !== value) {
      Reflect.set(Object.getPrototypeOf(input) as object, 'value', value, input)
    }
    if (selectionStart !== null && input.matches(':focus')) {
      input.setSelectionRange(selectionStart, selectionEnd)
      // By this event the form knows whose caret to keep, should a stage rewrite the text.
      fire(input, 'beforeinput')
    }
    // Within an effect React would put its old text back first, and only whole text can be restored.
    if (hydrating && input.validity.badInput)
      void Promise.resolve().then(() => fire(input, 'input'))
    else fire(input, 'input')
  }
}
