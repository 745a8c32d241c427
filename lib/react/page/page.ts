import { slotsWith } from '../../core/form/issues.js'
import type { Engine } from '../../core/pipeline/engine.js'
import { lineage, subscribe, type Slot } from '../../core/store/slot.js'
import { pathOf } from '../../core/store/view.js'
import { controlsIn, findUnheard } from './adopt.js'
import { createCaretKeeper } from './caret.js'

const FOCUSABLE =
  'input:not([type=hidden]), textarea, select, button, [tabindex], [contenteditable]'
const PRESSABLE = 'button, a, label, summary, [type=submit], [type=checkbox], [type=radio]'

/**
 * All that one form does with the DOM, and nothing where there is none. It finds inputs by their
 * `data-field`, as a wrapped component need not forward a ref.
 */
export class Page {
  /** The form's element, once an event has shown which it is. */
  element?: HTMLElement
  /** The form's component has unmounted. */
  closed?: boolean
  /** The ids of fields that were rendered for hydration, and have not been looked at since. */
  readonly hydrating = new Set<string>()
  #afterPress?: (() => void)[]

  constructor(
    readonly engine: Engine,
    readonly id: string,
  ) {}

  idOf(path: string) {
    return this.id + path.replace(/[\s%]/g, encodeURIComponent)
  }

  /** In page order. */
  fields(): HTMLElement[] {
    if (typeof document === 'undefined') return []
    const root = (this.element?.getRootNode() ?? document) as ParentNode
    return [...root.querySelectorAll<HTMLElement>(`[data-field^="${this.id}"]`)]
  }

  connect() {
    if (typeof document === 'undefined') return
    const caret = createCaretKeeper()
    const release = () => {
      const steps = this.#afterPress
      this.#afterPress = undefined
      steps?.forEach((step) => step())
    }
    const press = ({ target, button }: Event & { button?: number }) => {
      if (!button && (target as Element).closest?.(PRESSABLE)) this.#afterPress ??= []
    }
    const listeners = Object.entries({
      beforeinput: caret.onBeforeInput,
      mousedown: press,
      mouseup: release,
      dragend: release,
      keydown: release,
    })
    for (const [type, listener] of listeners) document.addEventListener(type, listener, true)
    const unsubscribe = subscribe(this.engine.root, caret.onFormChange)
    return () => {
      for (const [type, listener] of listeners) document.removeEventListener(type, listener, true)
      unsubscribe()
    }
  }

  /** A message that comes or goes while a button is down would move it from under the click. */
  afterPress(step: () => void) {
    if (!this.#afterPress?.push(step)) step()
  }

  adopt(elements: readonly Element[], hydrating = false) {
    // All are found first: the render that follows one event would overwrite the others.
    const replays = elements.flatMap(controlsIn).map((control) => findUnheard(control, hydrating))
    for (const replay of replays) replay?.()
  }

  adoptHydrated() {
    if (!this.hydrating.size) return
    const fields = this.fields().filter((field) => this.hydrating.has(field.dataset.field!))
    this.hydrating.clear()
    this.adopt(fields, true)
  }

  beforeSubmit() {
    this.adopt(this.fields())
  }

  focusError(...scopes: Slot[]) {
    const slots = scopes.flatMap((scope) => slotsWith(this.engine, 'errors', scope))
    const fields = slots.filter((slot) => slot.parent)
    // Inputs that are disabled while the form is busy can take the focus only after a render.
    if (!this.focus(fields) && fields.length) setTimeout(() => this.focus(fields))
  }

  /** Focuses the first input that is bound at, in or around one of the slots. */
  focus(slots: readonly Slot[]): boolean {
    const { bindings, claims } = this.engine
    const targets = new Set(slots)
    const around = new Set(slots.flatMap(lineage))
    const ids = new Set<string | undefined>()
    for (const { slot } of bindings) {
      if (!around.has(slot) && !lineage(slot).some((at) => targets.has(at))) continue
      ids.add(this.idOf(pathOf(slot, claims)))
    }
    return this.fields().some((field) => {
      if (!ids.has(field.dataset.field)) return false
      const inner = (selector: string) => [...field.querySelectorAll<HTMLElement>(selector)]
      return [field, ...inner('[type=radio]:checked'), ...inner(FOCUSABLE)].some((element) => {
        element.focus()
        return (element.getRootNode() as Document).activeElement === element
      })
    })
  }
}
