import {
  FieldHandle,
  slotAt,
  type FieldSettings,
  type FieldSnapshot,
  type Slot,
} from '../../core/host.js'
import { Lifetime } from '../lifetime.js'
import type { ReactPosition } from '../page/page.js'
import { asServed } from '../position.js'

export interface InputSnapshot extends FieldSnapshot {
  readonly id: string
}

interface FocusEventLike {
  readonly currentTarget?: Partial<Pick<Element, 'contains' | 'matches'>> | null
  readonly relatedTarget?: unknown
}

/** Joins a field's handle to a component and to the events of its input. */
export class Field extends Lifetime<FieldHandle> {
  readonly #position
  readonly #withMeta
  #path
  #snapshot?: FieldSnapshot
  #withId?: InputSnapshot
  #served?: InputSnapshot

  constructor(
    position: ReactPosition,
    path: string,
    slot: Slot,
    options: FieldSettings,
    withMeta: boolean,
  ) {
    super(new FieldHandle(position, position.page.host, slot, options))
    this.#position = position
    this.#path = path
    this.#withMeta = withMeta
  }

  locate(path: string) {
    this.#path = path
  }

  subscribe(subscriber: () => void) {
    this.handle.subscribe(subscriber)
    this.connect()
    return () => {
      this.handle.unsubscribe(subscriber)
      this.disconnect()
    }
  }

  getSnapshot = (): InputSnapshot => {
    const next = this.handle.getSnapshot(this.#path, this.#withMeta)
    if (next === this.#snapshot) return this.#withId!
    this.#snapshot = next
    return (this.#withId = { ...next, id: this.#position.page.idOf(next.name) })
  }

  getServerSnapshot = (): InputSnapshot => {
    const [position, path] = [this.#position, this.#path]
    const served = asServed(position)
    const field =
      served === position
        ? this
        : new Field(served, path, slotAt(served, path), this.handle.options, this.#withMeta)
    this.#served ??= field.getSnapshot()
    position.page.hydration.add(this.#served.id)
    return this.#served
  }

  onFocus = (event?: FocusEventLike) => {
    this.#adopt(event)
    this.handle.focus()
  }

  onBlur = (event?: FocusEventLike) => {
    // The focus moved within a group of inputs that are one field.
    if (event?.relatedTarget && event.currentTarget?.contains?.(event.relatedTarget as Node)) return
    const finish = this.handle.blur()
    this.#adopt(event)
    this.#position.page.afterPress(finish)
  }

  /** The render that follows would overwrite text that arrived with no event. */
  #adopt(event?: FocusEventLike) {
    if (event?.currentTarget?.matches) this.#position.page.adopt([event.currentTarget as Element])
  }
}
