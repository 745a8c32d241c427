const OPEN = '[aria-expanded=true]'
const POPUP = '[role=dialog], [role=listbox], [role=menu], [role=tree], [role=grid]'

/** The popup around `target`, if the control `field` has one open, and is not in that one itself. */
export function popupAround(field: Element, target: Element | null | undefined) {
  const opener = field.matches(OPEN) ? field : field.querySelector(OPEN)
  const named = field.ownerDocument.getElementById(opener?.getAttribute('aria-controls') ?? '')
  if (!opener || !target?.closest) return
  if (named?.contains(target)) return named
  let popup
  for (
    let at = target.closest(POPUP);
    at && !at.contains(field);
    at = at.parentElement!.closest(POPUP)
  )
    popup = at
  return popup
}

/** Calls back when the focus arrives outside a control and its popup, unless it returns first. */
export function whenFocusLeaves(field: Element, popup: Element, leave: () => void) {
  const { ownerDocument } = field
  const stop = () => ownerDocument.removeEventListener('focusin', listener, true)
  function listener(event: Event) {
    const path = event.composedPath()
    if (path.includes(popup) || popupAround(field, path[0] as Element)) return
    stop()
    if (!path.includes(field)) leave()
  }
  ownerDocument.addEventListener('focusin', listener, true)
  return stop
}
