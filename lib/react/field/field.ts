import { REMOVE, same } from '../../core/data/value.js'
import { setVisit } from '../../core/form/actions.js'
import { issuesAt } from '../../core/form/issues.js'
import { sendValues } from '../../core/form/send.js'
import { slotAt } from '../../core/form/update.js'
import { flushWithin, isTyped, recheckField } from '../../core/pipeline/bindings.js'
import { stir, turn } from '../../core/pipeline/engine.js'
import { lensBeneath } from '../../core/pipeline/mount.js'
import type { Outcome } from '../../core/pipeline/stage.js'
import { endEdits } from '../../core/pipeline/take-back.js'
import { isWithin, listen, unlisten, type Slot } from '../../core/store/slot.js'
import { pathOf, view } from '../../core/store/view.js'
import { asServed, type ReactPlace } from '../place.js'
import { MOVED } from '../use-slot.js'
import { FieldBinding } from './field-binding.js'
import { metaSnapshots, type FieldMeta } from './meta.js'
import type { FieldSettings } from './options.js'
import { endTyping, startTyping, typingIn } from './typing.js'

export interface FieldSnapshot {
  readonly name: string
  readonly id: string
  readonly value: unknown
  /** `value` is what the person typed, and is to be shown as it is. */
  readonly typed: boolean
  readonly error: string | undefined
  readonly meta: FieldMeta | undefined
}

interface FocusEventLike {
  readonly currentTarget?: Partial<Pick<Element, 'contains' | 'matches'>> | null
  readonly relatedTarget?: unknown
}

/** What one input shows, and what its events do. */
export class Field extends FieldBinding {
  readonly #meta?: () => FieldMeta
  #snapshot?: FieldSnapshot
  #served?: FieldSnapshot
  #version = -1
  #focused = false

  constructor(
    place: ReactPlace,
    public path: string,
    slot: Slot,
    options: FieldSettings,
    withMeta: boolean,
  ) {
    super(place, slot, options)
    if (withMeta) this.#meta = metaSnapshots(place.engine, this)
  }

  locate(path: string) {
    this.path = path
  }

  subscribe(listener: () => void) {
    listen(this.slot, listener)
    this.connect()
    return () => {
      unlisten(this.slot, listener)
      this.disconnect()
    }
  }

  #value() {
    return view(this.slot, lensBeneath(this.place.engine, this.entrance))
  }

  protected remember(text: unknown, value: unknown) {
    startTyping(this.place.engine, this).remember(text, value, this.#value())
  }

  getSnapshot = (): FieldSnapshot => {
    const { slot, place, entrance } = this
    const { engine } = place
    const before = this.#snapshot
    if (this.#version === slot.version) return before!
    if (before && slotAt(place, this.path) !== slot) return MOVED as FieldSnapshot

    const stored = this.#value()
    const typing = typingIn(engine, this)
    const typed =
      typing?.composition?.text === undefined ? typing?.behind(stored) : typing.composition
    const claim = entrance.parses && engine.claims.entry(slot)
    const unset = stored === undefined && !this.defaulted
    const name = pathOf(slot, lensBeneath(engine, entrance))
    const next = {
      name,
      id: before?.name === name ? before.id : place.page.idOf(name),
      value: typed ? typed.text : unset ? this.options.defaultValue : stored,
      typed: !!typed || (!!claim && claim.value === stored && isTyped(claim)),
      error: issuesAt(engine, slot, 'errors', true)[0]?.message,
      meta: this.#meta?.(),
    }
    const unchanged =
      before?.name === next.name &&
      before.typed === next.typed &&
      before.error === next.error &&
      before.meta === next.meta &&
      same(before.value, next.value)
    this.#version = slot.version
    return unchanged ? before : (this.#snapshot = next)
  }

  getServerSnapshot = (): FieldSnapshot => {
    const { place, path, options } = this
    const served = asServed(place)
    const field =
      served === place ? this : new Field(served, path, slotAt(served, path), options, !!this.#meta)
    this.#served ??= field.getSnapshot()
    place.page.hydration.add(this.#served.id)
    return this.#served
  }

  update = (value: unknown): Promise<Outcome> => {
    const { engine } = this.place
    const { slot, options } = this
    const composition = typingIn(engine, this)?.composition
    if (composition && typeof value === 'string') {
      composition.text = value
      turn(engine, () => stir(engine, slot))
      return Promise.resolve('superseded')
    }
    const isText = typeof value !== 'function' && value !== REMOVE
    if (isText && options.format && !options.parse) this.remember(value, value)
    return sendValues(engine, isText ? this.entrance : this.mount, 'input', [[slot, value]])
  }

  /** Ends a composition, and proposes its text. */
  flush = () => {
    const typing = typingIn(this.place.engine, this)
    const text = typing?.composition?.text
    if (typing) typing.composition = undefined
    if (text !== undefined) void this.update(text)
  }

  onCompositionStart = () => {
    startTyping(this.place.engine, this).composition ??= {}
  }

  onFocus = (event?: FocusEventLike) => {
    this.#focused = true
    this.#adopt(event)
    setVisit(this.place.engine, this.slot, { visited: true, active: true })
  }

  onBlur = (event?: FocusEventLike) => {
    // The focus moved within a group of inputs that are one field.
    if (event?.relatedTarget && event.currentTarget?.contains?.(event.relatedTarget as Node)) return
    this.#focused = false
    this.flush()
    this.#adopt(event)
    this.place.page.afterPress(() => this.#touch())
  }

  #touch() {
    const { engine } = this.place
    const { slot } = this
    const edited = slot.visit?.reached
    endTyping(engine, this)
    setVisit(engine, slot, { active: this.#focused, touched: true, reached: true })
    if (!edited) recheckField(engine, this.mount, slot)
    flushWithin(engine, slot)
    endEdits(engine, (at) => isWithin(at, slot))
  }

  /** The render that follows would overwrite text that arrived with no event. */
  #adopt(event?: FocusEventLike) {
    if (event?.currentTarget?.matches) this.place.page.adopt([event.currentTarget as Element])
  }
}
