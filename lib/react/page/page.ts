import { slotsWith } from '../../core/form/issues.js'
import { sweepUnmounted } from '../../core/pipeline/bindings.js'
import { endEdits } from '../../core/pipeline/take-back.js'
import { stir, turn, type Engine } from '../../core/pipeline/engine.js'
import { subscribe, type Slot } from '../../core/store/slot.js'
import type { ReactPlace } from '../place.js'
import { controlsIn, findUnheard, type Text } from './adopt.js'
import { createCaretKeeper } from './caret.js'
import { focusFirst } from './focus.js'
import { Hydration } from './hydration.js'
import { createPasswordFinder } from './passwords.js'
import { Post } from './post.js'

const PRESSABLE = 'button, a, label, summary, [type=submit], [type=checkbox], [type=radio]'

/**
 * All that one form does with the DOM, and nothing where there is none. It finds inputs by their
 * `data-field`, as a wrapped component need not forward a ref.
 */
export class Page {
  /** The form's element, once an event has shown which it is. */
  element?: HTMLElement
  /** The form's component has unmounted. */
  closed?: boolean
  readonly hydration = new Hydration(() => this.fields())
  /** Fields have mounted or unmounted, and nobody has been told. */
  rebound?: boolean
  /** A copy of the form as it first rendered, if it differs by now. */
  served?: () => ReactPlace | undefined
  readonly post = new Post(() => (this.element ?? this.fields()[0])?.closest('form'))
  /** `engine.replacements`, as of the form's last render. */
  renderedReplacements = 0
  /** The fields of a refused submit, until one of them has the focus or the person does something. */
  #toFocus?: readonly Slot[]
  #focused?: HTMLElement
  #afterPress?: (() => void)[]

  constructor(
    readonly engine: Engine,
    readonly id: string,
  ) {}

  idOf(path: string) {
    return this.id + (/[\s%]/.test(path) ? path.replace(/[\s%]/g, encodeURIComponent) : path)
  }

  /** In page order. */
  fields(): HTMLElement[] {
    if (typeof document === 'undefined') return []
    const root = (this.element?.getRootNode() ?? document) as ParentNode
    return [...root.querySelectorAll<HTMLElement>(`[data-field^="${this.id}"]`)]
  }

  connect() {
    if (typeof document === 'undefined') return
    const caret = createCaretKeeper()
    const noticePassword = createPasswordFinder(this)
    const release = () => {
      const steps = this.#afterPress
      this.#afterPress = undefined
      steps?.forEach((step) => step())
    }
    const press = ({ target, button }: Event & { button?: number }) => {
      this.#toFocus = undefined
      if (!button && (target as Element).closest?.(PRESSABLE)) this.#afterPress ??= []
    }
    const listeners = Object.entries({
      beforeinput: caret.onBeforeInput,
      focusin: (event: Event) => {
        noticePassword(event)
        // An input that does not pass on `onBlur` never says that the person has left it.
        if (this.engine.edits.size)
          this.afterPress(() => endEdits(this.engine, (slot) => !slot.visit?.active))
      },
      input: noticePassword,
      mousedown: press,
      mouseup: release,
      dragend: release,
      keydown: () => {
        this.#toFocus = undefined
        release()
      },
    })
    for (const [type, listener] of listeners) document.addEventListener(type, listener, true)
    const unsubscribe = subscribe(this.engine.root, caret.onFormChange)
    return () => {
      for (const [type, listener] of listeners) document.removeEventListener(type, listener, true)
      unsubscribe()
    }
  }

  /** A message that comes or goes while a button is down would move it from under the click. */
  afterPress(step: () => void) {
    if (!this.#afterPress?.push(step)) step()
  }

  /** After hydration, `overwritten` has the text that React replaced. */
  adopt(elements: readonly Element[], overwritten?: ReadonlyMap<Element, Text>) {
    // All are found first: the render that follows one event would overwrite the others.
    const replays = elements
      .flatMap(controlsIn)
      .map((control) => findUnheard(control, !!overwritten, overwritten?.get(control)))
    for (const replay of replays) replay?.()
  }

  /** Each field calls it as it comes or goes. The first to do so speaks for all of that render. */
  announceFields() {
    const { engine, rebound } = this
    this.rebound = false
    if (!rebound) return
    turn(engine, () => {
      sweepUnmounted(engine)
      stir(engine, engine.root)
    })
    if (this.#toFocus) this.#focusAgain()
  }

  adoptHydrated() {
    const hydrated = this.hydration.take()
    if (hydrated) this.adopt(hydrated.fields, hydrated.overwritten)
  }

  beforeSubmit() {
    this.adopt(this.fields())
    this.post.prepare()
  }

  focusError(...scopes: Slot[]) {
    const slots = scopes.flatMap((scope) => slotsWith(this.engine, 'errors', scope))
    const fields = slots.filter((slot) => slot.parent)
    this.#toFocus = fields.length ? fields : undefined
    this.#focused = focusFirst(this, fields)
    // `onRefused` may open a tab, and inputs that are disabled while the form is busy need a render.
    if (fields.length) setTimeout(() => this.#focusAgain(true))
  }

  #focusAgain(isLast = false) {
    if (!this.#toFocus || this.closed) return
    if (this.#focused?.isConnected) return void (isLast && (this.#toFocus = undefined))
    this.#focused = focusFirst(this, this.#toFocus)
    if (this.#focused) this.#toFocus = undefined
  }
}
