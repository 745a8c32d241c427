import { REMOVE } from '../data/value.js'
import { setFieldState } from '../form/actions.js'
import { refreshCanSubmit } from '../form/can-submit.js'
import type { Position } from '../form/position.js'
import { sendValues } from '../form/send.js'
import { applyDefault } from '../pipeline/defaults.js'
import type { Engine } from '../pipeline/engine.js'
import { refreshStage } from '../pipeline/recheck.js'
import { retryForField } from '../pipeline/retry.js'
import { reword } from '../pipeline/review.js'
import { endEdits } from '../pipeline/take-back.js'
import { unmountStage } from '../pipeline/unmount.js'
import { validateField } from '../stages/validate-field.js'
import type { Binding } from '../state/bindings.js'
import { createNode, type StageNode } from '../state/stage-tree.js'
import { pathOf } from '../store/overlay.js'
import type { Slot } from '../store/slot.js'
import type { Attachable } from './attachable.js'
import type { FieldSettings } from './field-options.js'
import type { FormHost } from './form-host.js'
import { parseStage } from './parse-stage.js'
import { endTyping } from './typing.js'

/** Changes when a rule is switched on or off, and not when it is only written inline. */
export const shapeOfRules = ({ validate }: FieldSettings) =>
  validate &&
  [validate]
    .flat()
    .map((rule) => (rule ? +!!rule.required : ''))
    .join()

/** Keeps a field, with its own stages and its default value, in a form while its component exists. */
export abstract class FieldBinding implements Binding, Attachable {
  readonly engine: Engine
  readonly node: StageNode
  readonly textNode: StageNode
  /** From here on the data speaks for itself, even if it is unset again. */
  protected isDefaulted = false
  /** It has mounted in the render that is being committed. */
  #isNew = true
  /** `counts.replacements` as last rendered when it unmounted. */
  #leftAt = 0

  constructor(
    readonly position: Position,
    readonly form: FormHost,
    readonly slot: Slot,
    public options: FieldSettings,
  ) {
    this.engine = position.engine
    this.node = this.textNode = position.node
    if (options.validate) {
      const stage = validateField(
        () => this.options,
        () => pathOf(slot, this.engine.uncommitted, position.scope),
      )
      stage.revision = shapeOfRules(options)
      this.node = this.textNode = createNode(stage, position.scope, this.node)
    }
    if (options.parse) {
      const stage = parseStage(() => this.options, this.remember.bind(this))
      this.textNode = createNode(stage, slot, this.node, true)
    }
  }

  abstract flush(): void
  /** Hears what was typed, and the value that it stands for. */
  protected abstract remember(text: unknown, value: unknown): void

  /** Takes on the newest options, and calls no subscriber. */
  setOptions(options: FieldSettings) {
    this.options = options
    if (options.secret) this.engine.bindings.markSecret(this.slot)
  }

  #eachOwnStage(visit: (node: StageNode) => void) {
    for (let at = this.textNode; at !== this.position.node; at = at.parent!) visit(at)
  }

  #setMounted(isMounted: boolean) {
    const { control } = this.options
    if (control?.fields !== undefined) control.fields += isMounted ? 1 : -1
    this.#eachOwnStage((node) => this.engine.stages.setMounted(node, isMounted))
  }

  #applyDefault() {
    const { engine } = this
    if (this.isDefaulted || this.options.defaultValue === undefined) return
    this.isDefaulted = true
    engine.scheduler.run(() => {
      applyDefault(engine, this)
      engine.scheduler.notify(this.slot)
    })
  }

  attach() {
    const { bindings } = this.engine
    bindings.add(this)
    this.#setMounted(true)
    this.form.noteFieldsChanged()
    if (this.options.defaultValue === undefined) return
    // What Activity has hidden from the start may never be revealed.
    void Promise.resolve().then(() => bindings.all.has(this) && this.#applyDefault())
  }

  /** Call it also when `validate`, `defaultValue`, `showErrors` or the wording of an error has changed. */
  afterAttach() {
    const { engine, slot, node, options } = this
    this.#isNew = false
    if (options.control?.fields) options.control.wasShown = true
    this.#applyDefault()
    this.form.afterFieldsChanged(true)
    if (options.validate) {
      node.stage!.revision = shapeOfRules(options)
      refreshStage(engine, node, true)
      refreshCanSubmit(engine, node)
    }
    if (options.parse) reword(engine, this.textNode)
    if (!engine.uncommitted.isEmpty) engine.scheduler.run(() => retryForField(engine, slot))
    this.#refreshErrors()
  }

  /** Whether a slot's errors show depends on the `showErrors` of its field. */
  #refreshErrors() {
    if (this.engine.notes.at(this.slot)) this.engine.scheduler.refresh(this.slot)
  }

  detach() {
    this.engine.bindings.remove(this)
    this.#setMounted(false)
    this.#leftAt = this.form.renderedReplacements
    this.form.noteFieldsChanged()
  }

  afterDetach() {
    const { engine, slot } = this
    const { bindings, lifecycle, fieldStates } = engine
    bindings.finishLeaving(slot)
    this.flush()
    endTyping(engine, this)
    lifecycle.flushWithin(slot)
    this.#eachOwnStage((node) => unmountStage(engine, node))
    this.form.afterFieldsChanged(false)
    this.#refreshErrors()
    if (!bindings.at(slot).length && fieldStates.get(slot).active)
      setFieldState(engine, slot, { active: false })
    // A field that only takes on other options is made anew, and the typing goes on in it.
    if (!fieldStates.get(slot).active) endEdits(engine, (at) => at === slot)
    if (!this.#takesValueAlong()) return
    engine.notices.next({ type: 'unmounted' })
    void sendValues(engine, this.position.node, 'code', [[slot, REMOVE]])
    lifecycle.flushWithin(slot)
  }

  /** Whether `removeOnUnmount` applies to this unmount. */
  #takesValueAlong() {
    const {
      slot,
      options: { removeOnUnmount, control },
    } = this
    const { bindings, record } = this.engine
    if (!removeOnUnmount || slot.gone || !this.form.isAttached) return false
    const isHiddenByLoad = record.counts.replacements !== this.#leftAt
    if (isHiddenByLoad || bindings.hasScrolledAway(slot)) return false
    // Any field that is left on its path must be another control, which has just replaced this one.
    return bindings.at(slot).every((other) => {
      if (!(other instanceof FieldBinding) || !other.#isNew) return false
      const successor = other.options.control
      return successor !== control && !successor?.wasShown && !control?.fields
    })
  }
}
