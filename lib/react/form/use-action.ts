import { startTransition, useEffect, useMemo, useState } from 'react'
import type { Page } from '../page/page.js'

/** Runs a React 19 action as a form's `onSubmit`, without the reset of every input that React would add. */
class ActionRunner {
  /** The fields as they were at the click: inputs that are disabled while busy post nothing later. */
  #atClick?: FormData
  #dispatched?: () => void
  #finish?: () => void

  constructor(
    readonly page: Page,
    readonly signal: (run: object) => void,
  ) {}

  #read(submitter: unknown) {
    const form = (this.page.element ?? this.page.fields()[0])?.closest('form')
    if (!form) throw new Error('An action needs a <form> element. Use onSubmit, or render one.')
    const body = new form.ownerDocument.defaultView!.FormData(form)
    const { name, value } = Object(submitter) as HTMLButtonElement
    if (name) body.append(name, value)
    return body
  }

  /** A transition that starts inside the submit event is what `useFormStatus` reports. */
  begin(submitter: unknown, submit: () => Promise<unknown>) {
    this.#atClick = this.#read(submitter)
    const dispatched = new Promise<void>((resolve) => (this.#dispatched = resolve))
    const submitted = submit().then(() => (this.#atClick = undefined))
    startTransition(() => Promise.race([dispatched, submitted]))
  }

  /** Resolves when React has rendered what the action returned. */
  run(action: (body: FormData) => unknown, submitter: unknown) {
    const body = this.#read(submitter)
    const posted = new Set(body.keys())
    this.#atClick?.forEach((value, name) => posted.has(name) || body.append(name, value))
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
