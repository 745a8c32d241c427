const OPEN = '[aria-expanded=true]'
const POPUP = '[role=dialog], [role=listbox], [role=menu], [role=tree], [role=grid]'

/** Some pickers have no ARIA. Their panel floats, and has no place in the tab order. */
function floatingAround(field: Element, target: HTMLElement) {
  if (target.tabIndex >= 0) return
  for (let at: Element | null = target; at && !at.contains(field); at = at.parentElement) {
    if (at.ownerDocument.defaultView!.getComputedStyle(at).position === 'absolute') return at
  }
}

/** The popup around `target`, if the control `field` has one open, and is not in that one itself. */
export function popupAround(field: Element, target: Element | null | undefined) {
  const opener = field.matches(OPEN) ? field : field.querySelector(OPEN)
  const named = field.ownerDocument.getElementById(opener?.getAttribute('aria-controls') ?? '')
  if (!target?.closest) return
  if (!opener) return floatingAround(field, target as HTMLElement)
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
