import { Subscription } from 'rxjs'
import { assertData } from '../../core/data/value.js'
import { configure, createForm, engineOf } from '../../core/form/create-form.js'
import { DataFollower } from '../../core/record/follow-data.js'
import { followRecord } from '../../core/record/record.js'
import type { Form, FormOptions } from '../../core/form/form.js'
import { restate } from '../../core/form/issues.js'
import { showResult } from '../../core/form/result.js'
import { settled } from '../../core/form/state.js'
import { retire, sweepUnmounted } from '../../core/pipeline/bindings.js'
import { flush } from '../../core/pipeline/change.js'
import { stir, turn, type Engine } from '../../core/pipeline/engine.js'
import type { Mount } from '../../core/pipeline/mount.js'
import { refresh } from '../../core/pipeline/watch.js'
import { Lifetime } from '../lifetime.js'
import { Page } from '../page/page.js'
import type { ReactPlace } from '../place.js'
import type { FormProps } from './props.js'

type OnSubmit = FormOptions['onSubmit']

/** The options that a form was made with, while components lay theirs over them. */
const ownOptions = /* @__PURE__ */ new WeakMap<Form, FormOptions>()

/** Beside `data` or `initialData`, `record` is a prop of the wrapped component's own. */
export const followsRecord = (props: FormProps) =>
  'record' in props && !('data' in props) && !('initialData' in props)

/** Whether `data$` or a field's `onCommit` hands the form's changes to someone. */
function isHeard({ commits, bindings }: Engine) {
  if (commits.observed) return true
  for (const { options } of bindings) if (options.onCommit) return true
  return false
}

/** Ties a form to the props of the component that renders it. */
export class Owner extends Lifetime {
  readonly form: Form
  readonly place: ReactPlace
  readonly #follower
  readonly #followRecord
  /** The handle that the component was given, if it did not make its own. */
  readonly borrowed: Form | undefined
  #options?: FormOptions
  #retired: Mount[] = []
  #result: unknown
  #subscription?: Subscription
  #followsData = false

  constructor(props: FormProps, id: string) {
    super()
    const { form, data, initialData, result } = props
    if (form && initialData) {
      throw new TypeError('<Form> got both form and initialData. Give initialData to createForm().')
    }
    this.borrowed = form ?? undefined
    const record = followsRecord(props) ? (props.record ?? undefined) : undefined
    if (record) assertData(record, 'The record prop')
    this.form = form ?? createForm({ initialData: data ?? initialData ?? record })
    const engine = engineOf(this.form)
    const { root, ground } = engine
    if (!ownOptions.has(this.form)) ownOptions.set(this.form, engine.options)
    this.#follower = new DataFollower(engine)
    this.#followRecord = followRecord(engine, form ? undefined : record)
    this.place = { engine, scope: root, mount: ground, page: new Page(engine, id) }
    // Nobody else knows a form of our own yet, so it can be made ready for the first render.
    if (!form) {
      this.configure(props)
      this.#show(result)
    }

    // A borrowed form may not be changed while rendering, so there a copy shows `data` and `result`.
    const version =
      form && (data || result || (record && root.initial !== record)) ? -1 : root.version
    const { messages = engine.options.messages, showErrors = engine.options.showErrors } = props
    const first = {
      initialData: data ?? (form?.state.dirty ? undefined : record) ?? this.form.data,
      result,
      messages,
      showErrors,
    }
    let copy: ReactPlace | undefined
    this.place.page.served = () =>
      root.version === version ? undefined : (copy ??= new Owner(first, id).place)
  }

  /** Takes on the newest props, and tells no subscriber. `extend` adds to whatever `onSubmit` does. */
  configure(props: FormProps, extend = (onSubmit: OnSubmit) => onSubmit) {
    const { engine } = this.place
    const own = ownOptions.get(this.form)!
    if (followsRecord(props) && engine.record.status === 'none')
      engine.record.status = this.borrowed || !props.record ? 'loading' : 'loaded'
    const { use, data, onChange } = props
    this.#followsData = !!data
    const listens = onChange || own.onChange || data
    this.#options = {
      use: own.use && Array.isArray(use) ? [...use, ...own.use] : (use ?? own.use),
      onSubmit: extend(props.onSubmit ?? own.onSubmit),
      onError: props.onError ?? own.onError,
      messages: props.messages ?? own.messages,
      showErrors: props.showErrors ?? own.showErrors,
      onRefused: props.onRefused ?? own.onRefused,
      keepErrors: props.keepErrors ?? own.keepErrors,
      recordKey: props.recordKey === undefined ? own.recordKey : props.recordKey,
      rowKeys: props.rowKeys ?? own.rowKeys,
      onChange:
        listens &&
        ((next, change) => {
          if (data) this.#follower.changed(next, !!(onChange ?? own.onChange) || isHeard(engine))
          own.onChange?.(next, change)
          onChange?.(next, change)
        }),
    }
    this.#retired.push(...configure(engine, this.#options))
  }

  /** Acts on the newest props. */
  apply(props: FormProps, replacements: number) {
    const { engine, page } = this.place
    const { data, record, result } = props
    page.renderedReplacements = replacements
    if (!engine.wasRendered) {
      engine.wasRendered = true
      engine.notices.next({ type: 'rendered' })
    }
    for (const mount of this.#retired.splice(0)) retire(engine, mount)
    for (const mount of engine.use) refresh(engine, mount)
    if (data != null) this.#follower.follow(data)
    if (followsRecord(props)) this.#followRecord(record ?? undefined)
    this.#show(result)
    if (engine.unmounted.size) turn(engine, () => sweepUnmounted(engine))
    restate(engine)
  }

  #show(result: FormProps['result']) {
    if (result && result !== this.#result) showResult(this.place.engine, result)
    this.#result = result
  }

  protected enter() {
    const { engine, page } = this.place
    engine.page = page
    page.closed = false
    // Before the fields' effects, which send on what was typed before hydration.
    this.#subscription = new Subscription(page.connect())
    this.#subscription.add(
      engine.notices.subscribe((notice) => {
        if (notice.type === 'sent' && this.#followsData) this.#follower.sent(notice.send)
        if (notice.type === 'saved') this.#follower.settle()
      }),
    )
  }

  protected leave() {
    const { engine, page } = this.place
    page.closed = true
    this.#subscription?.unsubscribe()
    if (engine.page === page) engine.page = undefined
  }

  protected override left() {
    const { engine } = this.place
    turn(engine, () => {
      engine.underWay.forEach(flush)
      stir(engine, engine.root)
    })
    if (!this.borrowed) return
    // The changes that are under way still report to this component's callbacks.
    void settled(engine).then(() => {
      if (engine.options !== this.#options) return
      for (const mount of configure(engine, ownOptions.get(this.form)!)) retire(engine, mount)
    })
  }
}
