import { startTransition, useEffect, useMemo, useState } from 'react'
import type { FormOptions } from '../../core/form/form.js'
import { isRefused } from '../../core/form/submit.js'
import type { Page } from '../page/page.js'
import type { FormProps } from './props.js'

type OnSubmit = FormOptions['onSubmit']
type Submitter = HTMLButtonElement | undefined

/** What React leaves in the attribute of an action that is a function, on the client and the server. */
const REACT_ACTION = /^(javascript:|$)/

/** Runs the action of a form, or of its button, as the last step of a submit. */
export class ActionRunner {
  #dispatched?: () => void
  #finish?: () => void

  constructor(
    readonly page: Page,
    readonly signal: (run: object) => void,
  ) {}

  /** A URL is only for want of JavaScript if the form has an `onSubmit`. A function always runs. */
  after(onSubmit: OnSubmit, action: FormProps['action']): OnSubmit {
    return async (data, context) => {
      const { engine, element } = this.page
      const submitter = context.submitter as Submitter
      const target =
        submitter?.getAttribute?.('formaction') ??
        (action || element?.getAttribute('action') || undefined)
      await onSubmit?.(data, context)
      if (target === undefined || isRefused(engine)) return
      if (typeof target === 'function') return this.#run(target, submitter)
      const isReacts = REACT_ACTION.test(target)
      if (isReacts || !onSubmit || typeof action === 'function')
        await this.#release(submitter, isReacts)
    }
  }

  /** A transition that starts inside the submit event is what `useFormStatus` reports. */
  begin(submitted: Promise<unknown>) {
    const dispatched = new Promise<void>((resolve) => (this.#dispatched = resolve))
    startTransition(async () => void (await Promise.race([dispatched, submitted])))
  }

  /** Calls the form's action ourselves, and resolves when React has rendered what it returned. */
  #run(action: (body: FormData) => unknown, submitter: Submitter) {
    const body = this.page.post.body(submitter)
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
      this.#dispatched?.()
    })
  }

  /** Only the browser can post to a URL, and only React knows the function of a button. */
  async #release(submitter: Submitter, isReacts: boolean) {
    const { post } = this.page
    this.#dispatched?.()
    // A form ignores requestSubmit() until the task of its own submit event is over.
    await new Promise((resolve) => setTimeout(resolve))
    if (!post.release(submitter) || !isReacts) return
    await new Promise<void>((resolve) => post.onActionEnd((this.#finish = resolve)))
  }

  finish() {
    this.#finish?.()
  }
}

export function useActionRunner(page: Page) {
  const [run, signal] = useState<object>()
  const runner = useMemo(() => new ActionRunner(page, signal), [page])
  // The clean-up runs when the transition commits a new `run`, or the form unmounts.
  useEffect(() => () => runner.finish(), [runner, run])
  return runner
}
