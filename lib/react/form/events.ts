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

function submit({ form }: Owner, submitter?: HTMLElement | null) {
  const draft = !!(submitter as HTMLButtonElement | undefined)?.formNoValidate
  return form.submit({ submitter: submitter ?? undefined, draft })
}

function reset({ form }: Owner, onReset: unknown, event?: FormEvent) {
  if (typeof onReset === 'function') onReset(event)
  if (event?.defaultPrevented) return
  // The browser's own reset would put the inputs at odds with what React rendered.
  stop(event)
  form.reset()
}

export function formHandlers(owner: Owner, onReset: unknown, runner: ActionRunner) {
  const { page } = owner.position
  return {
    onSubmit(event?: FormEvent) {
      if (isForeign(event) || page.post.isReleased) return
      stop(event)
      if (page.host.isSubmitting) return
      if (event?.currentTarget?.closest) page.element = event.currentTarget
      const submitted = submit(
        owner,
        (event?.nativeEvent ?? (event as Partial<SubmitEvent>))?.submitter,
      )
      runner.begin(submitted)
    },
    onReset: (event?: FormEvent) => void (isForeign(event) || reset(owner, onReset, event)),
  }
}
