/**
 * React mirrors an input's text in its `value` attribute, and that write can make a browser empty a
 * date or time that is partly filled in. This keeps the mirror off the attribute meanwhile.
 */
export function keepDateParts(control: Element) {
  const input = control as HTMLInputElement
  if (!/^(date|time)/.test(input.type) || Object.hasOwn(input, 'defaultValue')) return
  let mirrored = input.defaultValue
  Object.defineProperty(input, 'defaultValue', {
    get: () => mirrored,
    set(text: string) {
      mirrored = text
      if (!input.validity.badInput) input.setAttribute('value', text)
    },
  })
}
