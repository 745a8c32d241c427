import { controlsIn, readText, type Text } from './adopt.js'
import { keepDateParts } from './date-parts.js'

/** The fields that React is hydrating, until the form has looked at what was entered in them. */
export class Hydration {
  readonly #ids = new Set<string>()
  #textAreas = new Map<string | undefined, HTMLTextAreaElement[]>()
  /** React overwrites a text area as it hydrates it, so its text is read just before. */
  readonly #texts = new Map<HTMLTextAreaElement, Text>()

  constructor(readonly findFields: () => HTMLElement[]) {}

  /** Call it while the field renders. */
  add(id: string) {
    if (!this.#ids.size) {
      this.#textAreas = new Map()
      for (const field of this.findFields()) {
        const controls = controlsIn(field)
        controls.forEach(keepDateParts)
        const areas = controls.filter((control) => control.localName === 'textarea')
        const others = this.#textAreas.get(field.dataset.field) ?? []
        this.#textAreas.set(field.dataset.field, [...others, ...(areas as HTMLTextAreaElement[])])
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
