import { startTransition, useEffect, useMemo, useState } from 'react'
import { advice } from '../../core/host.js'
import type { FormOptions } from '../../core/index.js'
import type { Page } from '../page/page.js'
import type { Click } from '../page/post.js'
import { nextSignalOf } from './next-signals.js'
import type { FormProps } from './props.js'

type OnSubmit = FormOptions['onSubmit']
type RouterState = FormProps['routerState']

const nextTask = () => new Promise((resolve) => setTimeout(resolve))

function required(click?: Click) {
  if (click) return click
  throw new Error('An action needs a <form> element. Use onSubmit, or render one.')
}

/** Runs the action of a form, or of its button, as the last step of a submit. */
export class ActionRunner {
  /** Set while a transition that began in the submit event waits for the action. */
  #dispatched?: () => void
  #action: FormProps['action']
  #finish?: () => void
  /** Set while the form is on the page. */
  #shown?: { routerState?: RouterState }

  constructor(
    readonly page: Page,
    readonly signal: (run: object) => void,
  ) {}

  /** A URL is only for want of JavaScript if the form has an `onSubmit`. A function always runs. */
  after(onSubmit: OnSubmit, action: FormProps['action']): OnSubmit {
    this.#action = action
    this.page.post.hasAction = !!action
    return this.#inFramework(async (data, context) => {
      const { host, post } = this.page
      const { click } = post
      const routed = this.#shown?.routerState
      const element = this.page.element ?? (routed && post.findForm())
      const target = click?.action ?? (action || element?.getAttribute('action') || undefined)
      await onSubmit?.(data, context)
      if (host.isRefused) return
      if (typeof target === 'function') await this.#run(target, click)
      else if (
        click?.method === 'dialog' ||
        ((target !== undefined || (element && click?.method)) &&
          (!onSubmit || typeof action === 'function'))
      ) {
        await this.#release(click)
      }
      if (routed) await this.#untilRouterIsIdle()
    })
  }

  /** Throws what is meant for the framework again while rendering, where its boundaries wait. */
  #inFramework(onSubmit: OnSubmit): OnSubmit {
    return async (data, context) => {
      try {
        await onSubmit?.(data, context)
      } catch (error) {
        const signal = nextSignalOf(error)
        if (!signal) throw error
        await this.#render(() => {
          throw error
        })
        if (signal !== 'redirect') context.fail({ '': 'This could not be sent.' })
      }
    }
  }

  /** A transition that starts inside the submit event is what `useFormStatus` reports. */
  begin(submitted: Promise<unknown>) {
    if (typeof (this.page.post.click?.action ?? this.#action) !== 'function') return
    const dispatched = new Promise<void>((resolve) => (this.#dispatched = resolve))
    startTransition(async () => {
      await Promise.race([dispatched, submitted])
      this.#dispatched = undefined
    })
  }

  /** Calls the form's action ourselves, and resolves when React has rendered what it returned. */
  #run(action: (body: FormData) => unknown, click?: Click) {
    const body = required(click).body(true)
    return new Promise<void>((resolve, reject) => {
      this.#finish = resolve
      startTransition(async () => {
        this.signal({})
        try {
          await action(body)
        } catch (error) {
          reject(error)
        }
      })
      if (this.#dispatched) this.#dispatched()
      else this.page.post.announce()
    })
  }

  /** Only the browser can post to a URL, or close a dialog. */
  async #release(click?: Click) {
    // A form ignores requestSubmit() until the task of its own submit event is over.
    await nextTask()
    required(click).release()
  }

  async #untilRouterIsIdle() {
    // A router reports in a transition, so ours comes after it. If the state is idle even then, the
    // answer was too quick to render, or a blocker stopped the post.
    await nextTask()
    await this.#render({})
    while (this.#shown?.routerState && this.#shown.routerState !== 'idle') await this.#render()
  }

  /** Resolves when React has committed `run`, or a new `routerState`, or has removed the form. */
  async #render(run?: object) {
    if (!this.#shown) return
    await new Promise<void>((resolve) => {
      this.#finish = resolve
      if (run) startTransition(() => this.signal(run))
    })
  }

  /** For an effect. Its clean-up ends the wait for React. */
  show(routerState?: RouterState) {
    this.#shown = { routerState }
    return () => {
      this.#shown = undefined
      this.#finish?.()
    }
  }
}

export function useActionRunner(page: Page, routerState?: RouterState) {
  if (routerState !== undefined && !/^(idle|submitting|loading)$/.test(routerState)) {
    throw new TypeError(`<Form> got the routerState ${routerState}.${advice('routerState')}`)
  }
  const [run, signal] = useState<object>()
  const runner = useMemo(() => new ActionRunner(page, signal), [page])
  useEffect(() => runner.show(routerState), [runner, run, routerState])
  return runner
}
