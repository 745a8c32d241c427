import type { Outcome } from '../contract/stage.js'
import { REMOVE, same } from '../data/value.js'
import { setFieldState } from '../form/actions.js'
import { issuesAt } from '../form/issues.js'
import { isLocked } from '../form/locks.js'
import { slotAt } from '../form/position.js'
import { sendValues } from '../form/send.js'
import { isRawText } from '../pipeline/change.js'
import { recheckField } from '../pipeline/recheck.js'
import { endEdits } from '../pipeline/take-back.js'
import { overlayBeneath } from '../pipeline/uncommitted.js'
import { pathOf, resolve, view } from '../store/overlay.js'
import { listen, unlisten } from '../store/scheduler.js'
import { isWithin, type Slot } from '../store/slot.js'
import { FieldBinding } from './field-binding.js'
import { metaSnapshots, type FieldMeta } from './meta.js'
import { endTyping, startTyping, typingIn } from './typing.js'

export interface FieldSnapshot {
  readonly name: string
  readonly value: unknown
  /** `value` is what the person typed, and is to be shown as it is. */
  readonly typed: boolean
  readonly error: string | undefined
  readonly required: boolean
  /** These two are worked out only on request. */
  readonly locked: boolean
  readonly meta: FieldMeta | undefined
}

const NONE: readonly Slot[] = []

/** What one input shows, and what its events do. */
export class FieldHandle extends FieldBinding {
  readonly #overlay = overlayBeneath(this.engine.uncommitted, this.textNode)
  #meta?: () => FieldMeta
  #snapshot?: FieldSnapshot
  #moved?: FieldSnapshot
  #version = -1
  #hasFocus = false
  #subscriber?: () => void
  /** The other slots on which it depends whether this field is required. */
  #conditions: readonly Slot[] = NONE
  #required = false

  subscribe(subscriber: () => void) {
    this.#subscriber = subscriber
    listen(this.slot, subscriber)
    for (const other of this.#conditions) listen(other, subscriber)
  }

  unsubscribe(subscriber: () => void) {
    this.#subscriber = undefined
    unlisten(this.slot, subscriber)
    for (const other of this.#conditions) unlisten(other, subscriber)
  }

  /** Asks the stages above, and follows the other fields that they read to decide. */
  #isRequired() {
    const { slot, engine } = this
    let reads = NONE
    const required = engine.stages.routeFrom(this.node).some(({ stage, scope }) => {
      if (!stage!.requires || !isWithin(slot, scope)) return false
      return stage!.requires(pathOf(slot, this.#overlay, scope), (path) => {
        const other = resolve(scope, path, this.#overlay)
        if (other !== slot && !reads.includes(other)) reads = [...reads, other]
        return view(other, this.#overlay)
      })
    })
    if (reads === this.#conditions) return required
    const subscriber = this.#subscriber
    if (subscriber) for (const other of this.#conditions) unlisten(other, subscriber)
    this.#conditions = reads
    if (subscriber) for (const other of reads) listen(other, subscriber)
    return required
  }

  get #versionNow() {
    let sum = this.slot.version
    for (const { version } of this.#conditions) sum += version
    return sum
  }

  get hasError() {
    return !!this.#snapshot?.error
  }

  /** The last snapshot found another row at the field's path. */
  get hasMoved() {
    return !!this.#moved
  }

  protected remember(text: unknown, value: unknown) {
    startTyping(this.engine, this).remember(text, value, view(this.slot, this.#overlay))
  }

  /** The same object until something in it changes. Once another row stands at `path` it is a new one, so that the component looks its slot up again. */
  getSnapshot(path: string): FieldSnapshot {
    const { slot, engine, options } = this
    const before = this.#snapshot
    if (this.#version === this.#versionNow) return before!
    if (before && slotAt(this.position, path) !== slot) return (this.#moved ??= { ...before })

    const stored = view(slot, this.#overlay)
    const typing = typingIn(engine, this)
    const typed =
      typing?.composition?.text === undefined ? typing?.behind(stored) : typing.composition
    const text = this.textNode.parses && engine.uncommitted.entry(slot)
    const isUnset = stored === undefined && !this.isDefaulted
    const next = {
      name: pathOf(slot, this.#overlay),
      value: typed ? typed.text : isUnset ? options.defaultValue : stored,
      typed: !!typed || (!!text && text.value === stored && isRawText(text)),
      error: issuesAt(engine, slot, 'errors', true)[0]?.message,
      required: (this.#required = this.#isRequired()),
      locked:
        !!options.withLocked &&
        (!!this.position.readOnly?.applies || isLocked(engine, this.textNode, slot)),
      meta: options.withMeta
        ? (this.#meta ??= metaSnapshots(engine, this, this.position, () => this.#required))()
        : undefined,
    }
    const isUnchanged =
      before?.name === next.name &&
      before.typed === next.typed &&
      before.error === next.error &&
      before.required === next.required &&
      before.locked === next.locked &&
      before.meta === next.meta &&
      same(before.value, next.value)
    this.#version = this.#versionNow
    this.#moved = undefined
    return isUnchanged ? before : (this.#snapshot = next)
  }

  update = (value: unknown): Promise<Outcome> =>
    this.position.readOnly?.applies ? Promise.resolve('blocked') : this.#propose(value)

  #propose(value: unknown): Promise<Outcome> {
    const { engine, slot, options } = this
    const composition = typingIn(engine, this)?.composition
    if (composition && typeof value === 'string') {
      composition.text = value
      engine.scheduler.refresh(slot)
      return Promise.resolve('superseded')
    }
    const isText = typeof value !== 'function' && value !== REMOVE
    if (isText && options.format && !options.parse) this.remember(value, value)
    return sendValues(engine, isText ? this.textNode : this.node, 'input', [[slot, value]])
  }

  /** An input method has begun. Its text is shown, but no stage sees it until `flush`. */
  startComposition = () => {
    startTyping(this.engine, this).composition ??= {}
  }

  /** Ends a composition, and proposes its text. */
  flush = () => {
    const typing = typingIn(this.engine, this)
    const text = typing?.composition?.text
    if (typing) typing.composition = undefined
    if (text !== undefined) void this.#propose(text)
  }

  focus() {
    this.#hasFocus = true
    setFieldState(this.engine, this.slot, { visited: true, active: true })
  }

  /** Returns a function that does all that can be seen of a blur, for the caller to run when that suits. */
  blur() {
    const { engine, slot } = this
    this.#hasFocus = false
    this.flush()
    return () => {
      const { reached, active, visited } = engine.fieldStates.get(slot)
      endTyping(engine, this)
      // The focus was here before a reset, so the person has not been in this field of the fresh form.
      if (active && !visited && !reached)
        return setFieldState(engine, slot, { active: this.#hasFocus })
      setFieldState(engine, slot, { active: this.#hasFocus, touched: true, reached: true })
      if (!reached) recheckField(engine, this.node, slot)
      engine.lifecycle.flushWithin(slot)
      endEdits(engine, (at) => isWithin(at, slot))
    }
  }
}
