import type { Subscription } from 'rxjs'
import { advice } from '../advice.js'
import type { Form, FormOptions } from '../contract/form.js'
import type { Verdicts } from '../contract/stage.js'
import { assertData } from '../data/value.js'
import { refreshCanSubmit } from '../form/can-submit.js'
import { createForm, engineOf } from '../form/create-form.js'
import { ReadOnly } from '../form/locks.js'
import { topOf, type Position } from '../form/position.js'
import { showResult } from '../form/result.js'
import { settled } from '../form/state.js'
import { isRefused } from '../form/submit.js'
import { deriveQuietly } from '../pipeline/derive.js'
import type { Engine, Screen } from '../pipeline/engine.js'
import { refreshStage } from '../pipeline/recheck.js'
import { endEdits } from '../pipeline/take-back.js'
import { dropUnmountedNotes, unmountStage } from '../pipeline/unmount.js'
import { DataFollower } from '../record/follow-data.js'
import { followRecord } from '../record/record.js'
import type { StageNode } from '../state/stage-tree.js'
import { pathOf } from '../store/overlay.js'
import { subscribe } from '../store/scheduler.js'
import type { Slot } from '../store/slot.js'
import type { Attachable } from './attachable.js'
import { postedFields } from './posted.js'

/** A server's answer to a submission, such as that of `processSubmission`. */
export interface FormResult {
  /** The errors to show, by path: `{ email: 'Already taken' }`. The path `''` is the whole form. */
  readonly errors?: Verdicts
  /** What the person sent. A form that nobody has edited yet shows it, as after a full page load. */
  readonly values?: object
}

/** What a component lays over a form's own options. */
export interface HostOptions extends FormOptions {
  /** Without it, the host makes a form of its own. */
  form?: Form
  data?: object
  record?: object | null
  result?: FormResult | null
  readOnly?: boolean
}

/** What a host needs of the page that it is on. */
export interface HostScreen extends Screen {
  /** A field has been revealed, and may have text that was entered before hydration. */
  onFieldShown(): void
  /** Fields have mounted or unmounted in the last render. */
  onFieldsChanged(): void
}

/** The options that a component replaces, as opposed to adding to. */
export const OVERRIDES = [
  'onError',
  'messages',
  'showErrors',
  'onRefused',
  'keepErrors',
  'rowKeys',
] as const

/** The options that each form was made with. */
const ownOptions = /* @__PURE__ */ new WeakMap<Form, FormOptions>()

/** Beside `data` or `initialData`, `record` is a prop of the wrapped component's own. */
export const followsRecord = (options: HostOptions) =>
  'record' in options && !('data' in options) && !('initialData' in options)

const recordIn = (options: HostOptions) => (followsRecord(options) && options.record) || undefined

/** Ties a form to the component that renders it. */
export class FormHost implements Attachable {
  readonly form: Form
  /** The handle that it was given, if it did not make its own. */
  readonly borrowed: Form | undefined
  readonly top: Position
  readonly #engine: Engine
  readonly #screen
  readonly #followData
  readonly #followRecord
  #options?: FormOptions
  #followsData = false
  #unmountedStages: StageNode[] = []
  #result: unknown
  #notices?: Subscription
  #haveFieldsChanged = false
  #renderedReplacements = 0

  constructor(options: HostOptions, screen: HostScreen) {
    const { form, data, initialData, result } = options
    if (form && initialData) {
      throw new TypeError(`<Form> got both form and initialData.${advice('formAndData')}`)
    }
    const record = recordIn(options)
    if (record) assertData(record, 'The record prop')
    this.borrowed = form ?? undefined
    this.form = form ?? createForm({ initialData: data ?? initialData ?? record })
    const engine = (this.#engine = engineOf(this.form))
    if (!ownOptions.has(this.form)) ownOptions.set(this.form, engine.options)
    this.top = { ...topOf(engine), readOnly: new ReadOnly(options.readOnly) }
    this.#screen = screen
    this.#followData = new DataFollower(engine)
    this.#followRecord = followRecord(engine, form ? undefined : record)
    // Nobody else knows a form of our own yet, so it can be made ready for the first render.
    if (form) return
    this.setOptions(options)
    deriveQuietly(engine, engine.root)
    this.#show(result)
  }

  /**
   * For hydration. Makes a function that gives the options for a copy of the form as it would have
   * been rendered with `options`, or nothing while the form itself is like that.
   */
  asFirstRendered(options: HostOptions): () => HostOptions | undefined {
    const { root, options: own } = this.#engine
    const { form, data, result, messages = own.messages, showErrors = own.showErrors } = options
    const record = recordIn(options)
    // A borrowed form may not be changed while rendering, so it shows none of these yet.
    const version =
      form && (data || result || (record && root.initial !== record)) ? -1 : root.version
    const initialData = data ?? (record && !form?.state.dirty ? record : this.form.data)
    return () =>
      root.version === version
        ? undefined
        : { initialData, result, messages, showErrors, readOnly: options.readOnly }
  }

  /** Takes on the newest options, and calls no subscriber. `extend` adds to whatever `onSubmit` does. */
  setOptions(options: HostOptions, extend = (onSubmit: FormOptions['onSubmit']) => onSubmit) {
    const engine = this.#engine
    const own = ownOptions.get(this.form)!
    const { use, data, onChange } = options
    if (followsRecord(options))
      engine.record.setStatus(this.borrowed || !options.record ? 'loading' : 'loaded')
    this.#followsData = !!data
    this.#options = {
      ...Object.fromEntries(OVERRIDES.map((name) => [name, options[name] ?? own[name]])),
      use: own.use && Array.isArray(use) ? [...use, ...own.use] : (use ?? own.use),
      onSubmit: extend(options.onSubmit ?? own.onSubmit),
      recordKey: options.recordKey === undefined ? own.recordKey : options.recordKey,
      onChange:
        (onChange || own.onChange || data) &&
        ((next, change) => {
          if (data) this.#followData.changed(next, !!(onChange ?? own.onChange) || this.#isHeard())
          own.onChange?.(next, change)
          onChange?.(next, change)
        }),
    }
    this.#unmountedStages.push(...engine.setOptions(this.#options))
  }

  /** Whether `data$` or a field's `onCommit` hands the form's changes to someone. */
  #isHeard() {
    const { commits, bindings } = this.#engine
    return commits.observed || [...bindings.all].some(({ options }) => options.onCommit)
  }

  /** Acts on the options of a render, in which the snapshot was `replacements`. */
  apply(options: HostOptions, replacements: number) {
    const engine = this.#engine
    this.#renderedReplacements = replacements
    engine.noteRender()
    for (const node of this.#unmountedStages.splice(0)) unmountStage(engine, node)
    this.top.readOnly!.set(options.readOnly, engine, engine.root)
    for (const node of engine.stages.use) {
      refreshStage(engine, node)
      refreshCanSubmit(engine, node)
    }
    if (options.data != null) this.#followData.follow(options.data)
    this.#followRecord(recordIn(options))
    this.#show(options.result)
    engine.scheduler.run(() => dropUnmountedNotes(engine))
    engine.notes.refresh()
  }

  #show(result: HostOptions['result']) {
    if (result && result !== this.#result) showResult(this.#engine, result)
    this.#result = result
  }

  /** Calls back after anything in the form has changed. */
  subscribe = (subscriber: () => void) => subscribe(this.#engine.root, subscriber)

  /** Grows with each commit, even one that leaves the data as it was. */
  get lastCommit() {
    return this.#engine.root.writtenWithin
  }

  /** How often data was replaced past the stages. Rendering with it tells a field if a load has hidden it. */
  getSnapshot = () => this.#engine.record.counts.replacements

  get renderedReplacements() {
    return this.#renderedReplacements
  }

  get isAttached() {
    return !!this.#notices
  }

  get isSubmitting() {
    return !!this.#engine.submission.running
  }

  get isRefused() {
    return isRefused(this.#engine)
  }

  /** The mounted fields and lists. */
  get fields() {
    const { bindings, uncommitted } = this.#engine
    return Array.from(bindings.all, ({ slot }) => ({ slot, path: () => pathOf(slot, uncommitted) }))
  }

  postedFields(isPosted: Parameters<typeof postedFields>[1]) {
    return postedFields(this.#engine, isPosted)
  }

  markSecret(slot: Slot) {
    this.#engine.bindings.markSecret(slot)
  }

  /** The focus has arrived somewhere. This ends the edits of the inputs that report no blur. */
  endUnfocusedEdits() {
    endEdits(this.#engine, (slot) => !this.#engine.fieldStates.get(slot).active)
  }

  noteFieldsChanged() {
    this.#haveFieldsChanged = true
  }

  /** Each field calls it after it has come or gone. The first to do so speaks for all of that render. */
  afterFieldsChanged(hasCome: boolean) {
    const engine = this.#engine
    if (hasCome) this.#screen.onFieldShown()
    if (!this.#haveFieldsChanged) return
    this.#haveFieldsChanged = false
    engine.scheduler.run(() => {
      dropUnmountedNotes(engine)
      engine.scheduler.notify(engine.root)
    })
    this.#screen.onFieldsChanged()
  }

  attach() {
    this.#engine.setScreen(this.#screen)
    this.#notices = this.#engine.notices.subscribe((notice) => {
      if (notice.type === 'sent' && this.#followsData) this.#followData.sent(notice.send)
      if (notice.type === 'saved') this.#followData.settle()
    })
  }

  detach() {
    this.#notices = void this.#notices?.unsubscribe()
    if (this.#engine.screen === this.#screen) this.#engine.setScreen(undefined)
  }

  afterDetach() {
    const engine = this.#engine
    const { lifecycle, scheduler } = engine
    scheduler.run(() => {
      lifecycle.underWay.forEach((change) => lifecycle.flush(change))
      scheduler.notify(engine.root)
    })
    if (!this.borrowed) return
    // The changes that are under way still report to this component's callbacks.
    void settled(engine).then(() => {
      if (engine.options !== this.#options) return
      for (const node of engine.setOptions(ownOptions.get(this.form)!)) unmountStage(engine, node)
    })
  }
}
