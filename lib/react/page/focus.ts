import { lineage, type Slot } from '../../core/store/slot.js'
import { pathOf } from '../../core/store/view.js'
import type { Page } from './page.js'

const FOCUSABLE =
  'input:not([type=hidden]), textarea, select, button, [tabindex], [contenteditable]'

/** Focuses the first input in page order that is bound at, in or around one of the slots, and returns it. */
export function focusFirst(page: Page, slots: readonly Slot[]): HTMLElement | undefined {
  const { bindings, claims } = page.engine
  const targets = new Set(slots)
  const around = new Set(slots.flatMap(lineage))
  const ids = new Set<string | undefined>()
  for (const { slot } of bindings) {
    if (!around.has(slot) && !lineage(slot).some((at) => targets.has(at))) continue
    ids.add(page.idOf(pathOf(slot, claims)))
  }
  return page.fields().find((field) => {
    if (!ids.has(field.dataset.field)) return false
    const inner = (selector: string) => [...field.querySelectorAll<HTMLElement>(selector)]
    return [field, ...inner('[type=radio]:checked'), ...inner(FOCUSABLE)].some((element) => {
      element.focus()
      return (element.getRootNode() as Document).activeElement === element
    })
  })
}
