import { REMOVE, same } from '../../core/data/value.js'
import { setVisit } from '../../core/form/actions.js'
import { issuesAt } from '../../core/form/issues.js'
import { assertNoEvent, sendValues, slotAt } from '../../core/form/update.js'
import type { IssueInput } from '../../core/issue.js'
import {
  applyDefault,
  bind,
  flushWithin,
  reclaim,
  retire,
  unbind,
  type Binding,
} from '../../core/pipeline/bindings.js'
import { stir, turn } from '../../core/pipeline/engine.js'
import { lensBeneath, Mount, routeFrom } from '../../core/pipeline/mount.js'
import { noteOf } from '../../core/pipeline/notes.js'
import type { Outcome, Stage } from '../../core/pipeline/stage.js'
import { recheck } from '../../core/pipeline/watch.js'
import { validateField } from '../../core/stages/validate-field.js'
import { isWithin, subscribe, type Slot } from '../../core/store/slot.js'
import { pathOf, view } from '../../core/store/view.js'
import { Lifetime } from '../lifetime.js'
import type { ReactPlace } from '../place.js'
import { MOVED } from '../use-slot.js'
import { metaSnapshots, type FieldMeta } from './meta.js'
import type { FieldSettings } from './options.js'

export interface FieldSnapshot {
  readonly name: string
  readonly value: unknown
  /** `value` is what the person typed, and is to be shown as it is. */
  readonly typed: boolean
  readonly error: string | undefined
  readonly meta: FieldMeta | undefined
}

interface FocusEventLike {
  readonly target?: unknown
  readonly currentTarget?: Partial<Pick<Element, 'contains' | 'matches'>> | null
  readonly relatedTarget?: unknown
}

/** One mounted input: its binding to the form, its own stages, and the text that only it knows. */
export class Field extends Lifetime implements Binding {
  readonly mount: Mount
  readonly entrance: Mount
  /** The last texts that were parsed, newest first. The older is shown again if the newer is blocked. */
  #typed?: (readonly [text: unknown, value: unknown])[]
  /** Text under an input method, which no stage sees until it is chosen. */
  #composing?: { text?: unknown }
  readonly #meta?: () => FieldMeta
  #snapshot?: FieldSnapshot
  #version = -1

  constructor(
    readonly place: ReactPlace,
    public path: string,
    readonly slot: Slot,
    public options: FieldSettings,
    withMeta: boolean,
  ) {
    super()
    let { mount } = place
    if (options.validate)
      mount = new Mount(
        validateField(() => this.options),
        place.scope,
        mount,
      )
    this.mount = this.entrance = mount
    if (options.parse) {
      this.entrance = new Mount(this.#parser(), slot, mount)
      this.entrance.parses = true
    }
    if (withMeta) this.#meta = metaSnapshots(place.engine, this)
  }

  locate(path: string) {
    this.path = path
  }

  configure(options: FieldSettings) {
    this.options = options
    // It stays secret when a "show password" button changes the input's type.
    this.slot.secret ||= options.secret
  }

  #parser(): Stage {
    const parse: Stage = ({ '': text }, update, fail) => {
      let value
      try {
        value = this.options.parse!(text)
      } catch (error) {
        const { message, code = 'parse', params = {}, incomplete } = Object(error) as IssueInput
        const custom = code === 'parse'
        return fail({
          '': {
            message: message || String(error),
            code,
            params,
            incomplete,
            custom,
            label: this.options.label,
          },
        })
      }
      const shown = this.#typed?.find(([, old]) => same(old, this.#value()))
      this.#typed = shown ? [[text, value], shown] : [[text, value]]
      update({ '': value })
    }
    return parse
  }

  #ownMounts() {
    return [...new Set([this.entrance, this.mount])].filter((mount) => mount !== this.place.mount)
  }

  protected enter() {
    const { engine } = this.place
    bind(engine, this)
    if (this.entrance === this.place.mount) return
    for (const mount of this.#ownMounts()) {
      mount.dead = false
      engine.mounts.add(mount)
    }
  }

  protected override shown() {
    const { engine, page } = this.place
    const { slot, options } = this
    page.adoptHydrated()
    const waiting = engine.claims.entry(slot) || engine.claims.hasBeneath(slot)
    if (!waiting && options.defaultValue === undefined && !options.showErrors) return
    turn(engine, () => {
      applyDefault(engine, this)
      reclaim(engine, slot)
      stir(engine, slot)
    })
  }

  protected leave() {
    const { engine } = this.place
    unbind(engine, this)
    if (this.entrance === this.place.mount) return
    for (const mount of this.#ownMounts()) {
      mount.dead = true
      engine.mounts.delete(mount)
    }
  }

  protected override left() {
    const { engine, page, mount } = this.place
    const { slot } = this
    this.flush()
    flushWithin(engine, slot)
    if (this.entrance !== mount) for (const own of this.#ownMounts()) retire(engine, own)
    if (slot.bindings!.length || slot.gone) return
    if (slot.visit?.active) setVisit(engine, slot, { active: false })
    if (this.options.removeOnUnmount && !page.closed) {
      void sendValues(engine, mount, 'code', [[slot, REMOVE]])
      flushWithin(engine, slot)
    }
  }

  subscribe = (listener: () => void) => {
    const unsubscribe = subscribe(this.slot, listener)
    const disconnect = this.connect()
    return () => {
      unsubscribe()
      disconnect()
    }
  }

  #value() {
    return view(this.slot, lensBeneath(this.place.engine, this.entrance))
  }

  getSnapshot = (): FieldSnapshot => {
    const { slot, place, entrance } = this
    const { engine } = place
    const before = this.#snapshot
    if (this.#version === slot.version) return before!
    if (before && slotAt(place, this.path) !== slot) return MOVED as FieldSnapshot

    const stored = this.#value()
    const draft = this.#typed?.find(([, value]) => same(value, stored))
    const composing = this.#composing && 'text' in this.#composing
    const next = {
      name: pathOf(slot, lensBeneath(engine, entrance)),
      value: composing ? this.#composing!.text : draft ? draft[0] : stored,
      typed: !!(
        composing ||
        draft ||
        (entrance.parses && engine.claims.entry(slot)?.at === entrance)
      ),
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
    const snapshot = this.getSnapshot()
    const { page } = this.place
    page.hydrating.add(page.idOf(snapshot.name))
    return snapshot
  }

  update = (value: unknown): Promise<Outcome> => {
    const { engine } = this.place
    const { slot } = this
    const composing = this.#composing
    if (composing && typeof value === 'string') {
      composing.text = value
      turn(engine, () => stir(engine, slot))
      return Promise.resolve('superseded')
    }
    assertNoEvent(value, this.path)
    const mount = typeof value === 'function' || value === REMOVE ? this.mount : this.entrance
    return sendValues(engine, mount, 'input', [[slot, value]])
  }

  /** Proposes the text of a composition, and ends it. */
  flush = () => {
    const composing = this.#composing
    this.#composing = undefined
    if (composing && 'text' in composing) void this.update(composing.text)
  }

  onCompositionStart = () => {
    this.#composing ??= {}
  }

  onFocus = (event?: FocusEventLike) => {
    this.#adopt(event)
    setVisit(this.place.engine, this.slot, { visited: true, active: true })
  }

  onBlur = (event?: FocusEventLike) => {
    const { engine, page } = this.place
    const { slot } = this
    // The focus moved within a group of inputs that are one field.
    if (event?.relatedTarget && event.currentTarget?.contains?.(event.relatedTarget as Node)) return
    this.flush()
    this.#adopt(event)
    page.afterPress(() => {
      const edited = slot.visit?.reached
      this.#typed = undefined
      setVisit(engine, slot, { active: false, touched: true, reached: true })
      for (const mount of edited ? [] : routeFrom(engine, this.mount)) {
        if (mount.stage!.checkOnBlur && isWithin(slot, mount.scope))
          recheck(engine, noteOf(mount, slot))
      }
      flushWithin(engine, slot)
    })
  }

  /** The render that follows would overwrite text that arrived with no event. */
  #adopt(event?: FocusEventLike) {
    if (event?.currentTarget?.matches) this.place.page.adopt([event.currentTarget as Element])
  }
}
