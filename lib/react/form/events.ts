import type { SyntheticEvent } from 'react'
import type { Owner } from './owner.js'
import type { ActionRunner } from './use-action.js'

/** A custom component may call the handlers with no event, or with one that is not the DOM's. */
type FormEvent = Partial<SyntheticEvent<HTMLFormElement, Partial<SubmitEvent>>>

/** A form in a portal is inside this one for React, but its events are its own. */
const isForeign = (event?: FormEvent) =>
  event?.nativeEvent?.composedPath?.().includes(event.currentTarget!) === false

function stop(event?: FormEvent) {
  event?.preventDefault?.()
  event?.stopPropagation?.()
}

export function formHandlers(
  { form, position: { page } }: Owner,
  onReset: unknown,
  runner: ActionRunner,
) {
  return {
    onSubmit(event?: FormEvent) {
      if (isForeign(event) || page.post.isReleased) return
      stop(event)
      if (page.host.isSubmitting) return
      if (event?.currentTarget?.closest) page.element = event.currentTarget
      const { submitter } = event?.nativeEvent ?? (event as Partial<SubmitEvent>) ?? {}
      const draft = !!(submitter as HTMLButtonElement | undefined)?.formNoValidate
      runner.begin(form.submit({ submitter: submitter ?? undefined, draft }))
    },
    onReset(event?: FormEvent) {
      if (isForeign(event)) return
      if (typeof onReset === 'function') onReset(event)
      if (event?.defaultPrevented) return
      // The browser's own reset would put the inputs at odds with what React rendered.
      stop(event)
      form.reset()
    },
  }
}
