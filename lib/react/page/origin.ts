/** The element at which an event began. `composedPath` is slow, so only a shadow root calls for it. */
export function originOf(event: Event) {
  const target = event.target as Element
  return target.shadowRoot ? (event.composedPath()[0] as Element) : target
}
