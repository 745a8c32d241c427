import { group } from '../../core/data/rows.js'
import { controlsIn, readText, type Text } from './adopt.js'
import { keepDateParts } from './date-parts.js'

/** The fields that React is hydrating, until the form has looked at what was entered in them. */
export class Hydration {
  readonly #ids = new Set<string>()
  readonly #textAreas = new Map<string | undefined, HTMLTextAreaElement[]>()
  /** React overwrites a text area as it hydrates it, so its text is read just before. */
  readonly #texts = new Map<HTMLTextAreaElement, Text>()

  constructor(readonly findFields: () => HTMLElement[]) {}

  /** Call it while the field renders. */
  add(id: string) {
    if (!this.#ids.size) {
      for (const field of this.findFields()) {
        for (const control of controlsIn(field)) {
          keepDateParts(control)
          if (control.localName === 'textarea') group(this.#textAreas, field.dataset.field, control)
        }
      }
    }
    this.#ids.add(id)
    for (const area of this.#textAreas.get(id) ?? []) {
      if (area.value !== area.defaultValue) this.#texts.set(area, readText(area))
    }
  }

  /** The fields that have hydrated since the last call, and the text that React overwrote. */
  take() {
    if (!this.#ids.size) return
    const fields = this.findFields().filter((field) => this.#ids.has(field.dataset.field!))
    const overwritten = new Map<Element, Text>(this.#texts)
    this.#ids.clear()
    this.#texts.clear()
    this.#textAreas.clear()
    return { fields, overwritten }
  }
}
