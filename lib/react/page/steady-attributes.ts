/**
 * After each key, React 19 empties an input's `name` and sets it again, and sets its `type` too.
 * Chromium then indexes all the controls of the `<form>` anew, which in a long form costs more than the
 * rest of the key. This lets only a lasting change reach those two attributes.
 */
export function keepAttributesSteady(target: unknown) {
  const element = target as HTMLInputElement | undefined
  // React does it for radio buttons, which must not be checked while they are in the wrong group.
  if (element?.localName !== 'input' || element.type === 'radio') return
  for (const key of ['name', 'type']) {
    if (Object.hasOwn(element, key)) continue
    let wanted: string
    const write = () =>
      (element.getAttribute(key) ?? '') === wanted || element.setAttribute(key, wanted)
    Object.defineProperty(element, key, {
      configurable: true,
      get: () => Reflect.get(Object.getPrototypeOf(element) as object, key, element) as string,
      set(text: string) {
        wanted = `${text}`
        // Only during the input's own event is an empty text likely to be React's, and soon replaced.
        if (wanted || window.event?.target !== element) write()
        else void Promise.resolve().then(write)
      },
    })
  }
}
