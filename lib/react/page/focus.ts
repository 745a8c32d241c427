import { lineage, type Slot } from '../../core/host.js'
import type { Inputs } from './inputs.js'

const FOCUSABLE =
  'input:not([type=hidden]), textarea, select, button, [tabindex], [contenteditable]'

/** Focuses the first input in page order that is bound at, in or around one of the slots, and returns it. */
export function focusFirst(inputs: Inputs, slots: readonly Slot[]): HTMLElement | undefined {
  const targets = new Set(slots)
  const around = new Set(slots.flatMap(lineage))
  const paths = new Map<string | undefined, string>()
  for (const { slot, path } of inputs.host.fields) {
    if (around.has(slot) || lineage(slot).some((at) => targets.has(at)))
      paths.set(inputs.idOf(path()), path())
  }
  const fields = inputs.fields().filter(({ dataset }) => paths.has(dataset.field))
  for (const { dataset } of fields) paths.delete(dataset.field)
  // A control that drops `data-field`, as react-select does, still has an input with its name.
  const names = new Set(paths.values())
  for (const input of (names.size && inputs.element?.querySelectorAll('input')) || []) {
    if (names.has(input.name)) fields.push(input.type === 'hidden' ? input.parentElement! : input)
  }
  if (names.size)
    fields.sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
  return fields.find((field) => {
    const inner = (selector: string) => [...field.querySelectorAll<HTMLElement>(selector)]
    return [field, ...inner('[type=radio]:checked'), ...inner(FOCUSABLE)].some((element) => {
      element.focus()
      return (element.getRootNode() as Document).activeElement === element
    })
  })
}

/** Moves the focus to a field that may have yet to mount, as in a tab that `onRefused` opens. */
export class FocusRequest {
  readonly #inputs
  #slots?: readonly Slot[]
  #focused?: HTMLElement
  #focusedId?: string
  #select = false

  constructor(inputs: Inputs) {
    this.#inputs = inputs
  }

  start(slots: readonly Slot[], select = false) {
    this.#select = select
    this.#slots = slots.length ? slots : undefined
    this.#focus()
    if (!slots.length) return
    // Inputs that are disabled while the form is busy can take the focus only after a render.
    setTimeout(() => {
      this.retry()
      if (this.#focused?.isConnected) this.cancel()
    })
  }

  #focus() {
    const field = (this.#focused = focusFirst(this.#inputs, this.#slots ?? []))
    this.#focusedId = field?.dataset.field
    const active = (field?.getRootNode() as Document | undefined)?.activeElement
    if (this.#select) (active as HTMLInputElement | undefined)?.select?.()
  }

  /** Call it when fields have mounted or unmounted. */
  retry() {
    // Rows that moved in the same event had yet to render, so the input may have been another row's.
    const isThere = this.#focused?.isConnected && this.#focused.dataset.field === this.#focusedId
    if (!this.#slots || isThere) return
    this.#focus()
    if (this.#focused) this.cancel()
  }

  /** Call it when the person does something, so that the focus does not jump later. */
  cancel() {
    this.#slots = undefined
  }
}
