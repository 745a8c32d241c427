import type { FieldSnapshot } from '../../core/host.js'
import { shownValue } from './shown.js'
import type { TextField, TextSettings } from './text-field.js'

/**
 * The `value` prop of a text field's element. After each change event React puts that prop back into
 * the element, so a string from an earlier render would undo the key. This reads as the newest text.
 */
export class LiveText {
  readonly #field
  readonly #settings
  #snapshot?: FieldSnapshot
  #text = ''

  constructor(field: TextField, settings: TextSettings) {
    this.#field = field
    this.#settings = settings
  }

  toString() {
    const { latest } = this.#field
    if (latest !== this.#snapshot) {
      this.#text = this.#settings.toText(shownValue(latest, this.#settings))
      this.#snapshot = latest
    }
    return this.#text
  }
}
