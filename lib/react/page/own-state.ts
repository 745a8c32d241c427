/**
 * Call it as a control proposes a change. Once that is blocked, the result says whether the control
 * may still show it, as one does that keeps state of its own.
 */
export function watchControl(isDescribed: boolean): () => boolean {
  if (typeof document === 'undefined') return () => false
  const origin = window.event?.target as Partial<HTMLInputElement> | undefined
  const element = (origin?.matches ? origin : document.activeElement) as HTMLInputElement | null
  if (element && /^(input|textarea|select)$/.test(element.localName)) {
    // The browser has changed it already, and React puts back one that it controls.
    const { value, checked } = element
    return () => element.value === value && element.checked === checked && !element.files
  }
  if (isDescribed || element?.isContentEditable) return () => true
  const field = element?.closest('[data-field]')
  const before = field?.outerHTML
  return () => field?.outerHTML !== before
}

/** Kits answer a `reset` event with the value that they mounted with, but the form knows better. */
export function isAnsweringReset() {
  const event = globalThis.window?.event
  return event?.type === 'reset' && event.currentTarget === event.target
}
