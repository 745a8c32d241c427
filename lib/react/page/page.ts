import {
  FormHost,
  type Attachable,
  type HostOptions,
  type HostScreen,
  type Position,
  type Slot,
} from '../../core/host.js'
import { controlsIn, findUnheard, type Text } from './adopt.js'
import { createCaretKeeper } from './caret.js'
import { FocusRequest } from './focus.js'
import { Hydration } from './hydration.js'
import type { Inputs } from './inputs.js'
import { createPasswordFinder } from './passwords.js'
import { Post } from './post.js'

const PRESSABLE = 'button, a, label, summary, [type=submit], [type=checkbox], [type=radio]'

/** Where a component stands in a form, and that form's page. */
export interface ReactPosition extends Position {
  readonly page: Page
}

/** All that one form does with the DOM, and nothing where there is none. */
export class Page implements Attachable, HostScreen, Inputs {
  readonly host: FormHost
  /** The form's element. If a component renders it, only an event shows which it is. */
  element?: HTMLElement
  /** It is a `<div>` inside another form's element, so its controls render with `form=""`. */
  isInline?: boolean
  /** A copy of the form as it first rendered, if it differs by now. */
  served?: () => ReactPosition | undefined
  readonly hydration = new Hydration(() => this.fields())
  readonly post = new Post(this, () => (this.element ?? this.fields()[0])?.closest('form'))
  readonly focus = new FocusRequest(this)
  readonly caret = createCaretKeeper(() => this.host.lastCommit)
  #afterPress?: (() => void)[]
  #stopListening?: () => void

  constructor(
    options: HostOptions,
    readonly id: string,
  ) {
    this.host = new FormHost(options, this)
  }

  attach() {
    this.host.attach()
    // Before the fields' effects, which send on what was typed before hydration.
    this.#stopListening = this.#listen()
  }

  detach() {
    this.#stopListening?.()
    this.focus.cancel()
    this.host.detach()
  }

  afterDetach() {
    this.host.afterDetach()
  }

  idOf(path: string) {
    return this.id + (/[\s%]/.test(path) ? path.replace(/[\s%]/g, encodeURIComponent) : path)
  }

  fields(): HTMLElement[] {
    if (typeof document === 'undefined') return []
    const root = (this.element?.getRootNode() ?? document) as ParentNode
    return [...root.querySelectorAll<HTMLElement>(`[data-field^="${this.id}"]`)]
  }

  #listen() {
    if (typeof document === 'undefined') return
    const { caret } = this
    const noticePassword = createPasswordFinder(this)
    const release = () => {
      const steps = this.#afterPress
      this.#afterPress = undefined
      steps?.forEach((step) => step())
    }
    const press = ({ target, button }: Event & { button?: number }) => {
      this.focus.cancel()
      if (!button && (target as Element).closest?.(PRESSABLE)) this.#afterPress ??= []
    }
    const listeners = Object.entries({
      beforeinput: caret.onBeforeInput,
      focusin: (event: Event) => {
        noticePassword(event)
        // An input that does not pass on `onBlur` never says that the person has left it.
        this.afterPress(() => this.host.endUnfocusedEdits())
      },
      input: noticePassword,
      mousedown: press,
      mouseup: release,
      dragend: release,
      keydown: () => {
        this.focus.cancel()
        release()
      },
    })
    for (const [type, listener] of listeners) document.addEventListener(type, listener, true)
    const unsubscribe = this.host.subscribe(caret.onFormChange)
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

  onFieldShown() {
    const hydrated = this.hydration.take()
    if (hydrated) this.adopt(hydrated.fields, hydrated.overwritten)
  }

  onFieldsChanged() {
    this.focus.retry()
  }

  beforeSubmit(submit?: { submitter?: unknown }) {
    this.adopt(this.fields())
    if (submit) this.post.prepare(submit.submitter as HTMLButtonElement | undefined)
  }

  focusError(slots: readonly Slot[]) {
    this.focus.start(slots.filter((slot) => slot.parent))
  }
}
