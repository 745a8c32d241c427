import { REMOVE } from '../../core/data/value.js'
import { setVisit } from '../../core/form/actions.js'
import { sendValues } from '../../core/form/send.js'
import {
  applyDefault,
  bind,
  flushWithin,
  markSecret,
  mayReclaim,
  reclaim,
  retire,
  unbind,
  type Binding,
} from '../../core/pipeline/bindings.js'
import { stir, turn } from '../../core/pipeline/engine.js'
import { Mount } from '../../core/pipeline/mount.js'
import { refresh } from '../../core/pipeline/watch.js'
import { validateField } from '../../core/stages/validate-field.js'
import { offPageRow } from '../../core/pipeline/off-page.js'
import { endEdits } from '../../core/pipeline/take-back.js'
import { lineage, type Slot } from '../../core/store/slot.js'
import { Lifetime } from '../lifetime.js'
import { setMounted } from '../mounted-stage.js'
import type { ReactPlace } from '../place.js'
import type { FieldSettings } from './options.js'
import { parseStage } from './parse-stage.js'
import { endTyping } from './typing.js'

/** Changes when a rule is switched on or off, and not when it is only written inline. */
export const shapeOfRules = ({ validate }: FieldSettings) =>
  Array.isArray(validate) && validate.map(Boolean).join()

/** Keeps a field, with its own stages and its default value, in a form while its component exists. */
export abstract class FieldBinding extends Lifetime implements Binding {
  readonly mount: Mount
  readonly entrance: Mount
  /** From here on the data speaks for itself, even if it is unset again. */
  protected defaulted = false
  /** It has mounted in the render that React is committing. */
  #isNew = true
  #hiddenByLoad = () => false

  constructor(
    readonly place: ReactPlace,
    readonly slot: Slot,
    public options: FieldSettings,
  ) {
    super()
    this.mount = this.entrance = place.mount
    if (options.validate) {
      const stage = validateField(() => this.options)
      this.mount = this.entrance = new Mount(stage, place.scope, this.mount)
    }
    if (options.parse) {
      const stage = parseStage(() => this.options, this.remember.bind(this))
      this.entrance = new Mount(stage, slot, this.mount)
      this.entrance.parses = true
    }
  }

  abstract flush(): void
  /** Hears what was typed, and the value that it stands for. */
  protected abstract remember(text: unknown, value: unknown): void

  configure(options: FieldSettings) {
    this.options = options
    if (options.secret) markSecret(this.place.engine, this.slot)
  }

  #eachOwnStage(visit: (mount: Mount) => void) {
    for (let at = this.entrance; at !== this.place.mount; at = at.parent!) visit(at)
  }

  #applyDefault() {
    const { engine } = this.place
    if (this.defaulted || this.options.defaultValue === undefined) return
    this.defaulted = true
    turn(engine, () => {
      applyDefault(engine, this)
      stir(engine, this.slot)
    })
  }

  protected enter() {
    const { engine, page } = this.place
    bind(engine, this)
    this.options.control?.fields?.add(this)
    page.rebound = true
    this.#eachOwnStage((mount) => setMounted(engine, mount, true))
    if (this.options.defaultValue === undefined) return
    // What Activity has hidden from the start may never be shown.
    void Promise.resolve().then(() => engine.bindings.has(this) && this.#applyDefault())
  }

  /** It also runs after a change of the options that `useBoundField` watches. */
  protected override shown() {
    const { engine, page } = this.place
    const { slot, mount, options } = this
    this.#isNew = false
    if (options.control?.fields) options.control.wasShown = true
    this.#applyDefault()
    page.adoptHydrated()
    page.announceFields()
    if (options.validate) {
      mount.stage!.revision = shapeOfRules(options)
      refresh(engine, mount)
    }
    if (mayReclaim(engine)) turn(engine, () => reclaim(engine, slot))
    this.#restate()
  }

  /** Whether a slot's errors show depends on the `showErrors` of its field. */
  #restate() {
    const { engine } = this.place
    if (this.slot.notes) turn(engine, () => stir(engine, this.slot))
  }

  protected leave() {
    const { engine, page } = this.place
    unbind(engine, this)
    this.options.control?.fields?.delete(this)
    this.slot.leaving = true
    const { renderedReplacements } = page
    this.#hiddenByLoad = () => engine.replacements !== renderedReplacements
    if (!this.options.removeOnUnmount)
      for (const at of lineage(this.slot)) at.hadLastingField = true
    page.rebound = true
    this.#eachOwnStage((mount) => setMounted(engine, mount, false))
  }

  protected override left() {
    const { engine, page, mount } = this.place
    const { slot } = this
    slot.leaving = false
    this.flush()
    endTyping(engine, this)
    flushWithin(engine, slot)
    this.#eachOwnStage((own) => retire(engine, own))
    page.announceFields()
    this.#restate()
    const isLast = !slot.bindings!.length
    if (isLast && slot.visit?.active) setVisit(engine, slot, { active: false })
    // A field that only takes on other options is made anew, and the typing goes on in it.
    if (isLast || !slot.visit?.active) endEdits(engine, (at) => at === slot)
    if (this.#takesValueAlong()) {
      void sendValues(engine, mount, 'code', [[slot, REMOVE]])
      flushWithin(engine, slot)
    }
  }

  /** Whether `removeOnUnmount` applies to this unmount. */
  #takesValueAlong() {
    const { slot, place } = this
    const { removeOnUnmount, control } = this.options
    if (!removeOnUnmount || slot.gone || place.page.closed || this.#hiddenByLoad()) return false
    // A row that scrolls away takes all of its fields along, and not just the conditional ones.
    if (offPageRow(slot)?.hadLastingField) return false
    return slot.bindings!.every((other) => {
      if (!(other instanceof FieldBinding) || !other.#isNew) return false
      const successor = other.options.control
      return successor !== control && !successor?.wasShown && !control?.fields?.size
    })
  }
}
