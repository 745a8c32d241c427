import { same } from '../../core/data/value.js'
import {
  FieldHandle,
  slotAt,
  type FieldSettings,
  type FieldSnapshot,
  type Slot,
} from '../../core/host.js'
import type { Outcome } from '../../core/index.js'
import { Lifetime } from '../lifetime.js'
import { isAnsweringReset, watchControl } from '../page/own-state.js'
import type { ReactPosition } from '../page/page.js'
import { popupAround, whenFocusLeaves } from '../page/popup.js'
import { keepAttributesSteady } from '../page/steady-attributes.js'
import { asServed } from '../position.js'

interface FocusEventLike {
  readonly currentTarget?: Partial<Pick<Element, 'contains' | 'matches'>> | null
  readonly target?: unknown
  readonly relatedTarget?: unknown
  readonly nativeEvent?: object
}

/** Joins a field's handle to a component and to the events of its input. */
export class Field extends Lifetime<FieldHandle> {
  readonly position
  /** The options by which its errors were last worded. */
  wordedBy: FieldSettings
  #path
  #snapshot?: FieldSnapshot
  #served?: FieldSnapshot
  /** A blocked value, while it is shown for one render. */
  #echo?: FieldSnapshot
  #name?: string
  #id = ''
  #subscriber?: () => void
  #stopWatchingPopup?: () => void

  constructor(position: ReactPosition, path: string, slot: Slot, options: FieldSettings) {
    super(new FieldHandle(position, position.page.host, slot, options))
    this.position = position
    this.wordedBy = options
    this.#path = path
  }

  locate(path: string) {
    this.#path = path
  }

  /** The field's id while it goes by this name. */
  idFor(name: string) {
    if (name !== this.#name) this.#id = this.position.page.idOf((this.#name = name))
    return this.#id
  }

  subscribe(subscriber: () => void) {
    this.handle.subscribe((this.#subscriber = subscriber))
    this.wordedBy = this.handle.options
    this.connect()
    return () => {
      this.handle.unsubscribe(subscriber)
      this.#subscriber = undefined
      this.#stopWatchingPopup?.()
      this.disconnect()
    }
  }

  update = (value: unknown): Promise<Outcome> => {
    if (isAnsweringReset()) return Promise.resolve('superseded')
    // Some controls report each new `value` as a change.
    if (this.#echo && same(this.#echo.value, value)) return Promise.resolve('blocked')
    this.#echo = undefined
    const before = this.#snapshot
    const mayShowIt = watchControl(!!this.handle.options.isDescribed)
    const outcome = this.handle.update(value)
    void outcome.then(async (result) => {
      if (result !== 'blocked' || typeof value === 'function' || typeof value === 'symbol') return
      // React gets its turn first, as it puts back an element that it controls.
      await undefined
      // If the field has shown something else since, the control has seen its value go back.
      if (this.#snapshot?.value === before?.value && mayShowIt()) void this.#putBack(value)
    })
    return outcome
  }

  /** A control with state of its own follows only a `value` that changes, so it gets the blocked one first. */
  async #putBack(value: unknown) {
    this.#echo = { ...this.read(), value, typed: true }
    this.#subscriber?.()
    // React renders in a microtask, so all this is over before the browser paints.
    await Promise.resolve().then()
    this.#echo = undefined
    this.#subscriber?.()
  }

  getSnapshot = () => this.read()

  getServerSnapshot = () => this.readServed()

  protected read(): FieldSnapshot {
    return this.#echo ?? (this.#snapshot = this.handle.getSnapshot(this.#path))
  }

  protected readServed(): FieldSnapshot {
    const { position } = this
    const [path, served] = [this.#path, asServed(position)]
    this.#served ??= (
      served === position
        ? this
        : new Field(served, path, slotAt(served, path), this.handle.options)
    ).read()
    position.page.hydration.add(this.idFor(this.#served.name))
    return this.#served
  }

  protected noteEvent?(nativeEvent: object | undefined): void

  onFocus = (event?: FocusEventLike) => {
    this.noteEvent?.(event?.nativeEvent)
    this.#adopt(event)
    keepAttributesSteady(event?.target)
    this.handle.focus()
  }

  onBlur = (event?: FocusEventLike) => {
    // The focus moved within a group of inputs that are one field.
    if (event?.relatedTarget && event.currentTarget?.contains?.(event.relatedTarget as Node)) return
    const { page } = this.position
    const target = event?.relatedTarget as Element | undefined
    // A popup that shares its control's `onBlur` has handed the focus back.
    const id = target?.closest?.<HTMLElement>('[data-field]')?.dataset.field
    if (this.#stopWatchingPopup && id && id === this.#id) return
    const own = event?.currentTarget as Element | undefined
    const field = own?.closest?.(`[data-field^="${page.id}"]`) ?? own
    const popup = field?.matches && popupAround(field, target)
    this.#stopWatchingPopup = void this.#stopWatchingPopup?.()
    if (popup) return void (this.#stopWatchingPopup = whenFocusLeaves(field, popup, this.onBlur))
    const finish = this.handle.blur()
    this.#adopt(event)
    page.afterPress(finish)
  }

  /** The render that follows would overwrite text that arrived with no event. */
  #adopt(event?: FocusEventLike) {
    if (event?.currentTarget?.matches) this.position.page.adopt([event.currentTarget as Element])
  }
}
