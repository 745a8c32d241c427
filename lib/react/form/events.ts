import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react'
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

/** `runner` is given if the form's action is a function. */
export function formHandlers(owner: Owner, onReset: unknown, runner?: ActionRunner) {
  const { page } = owner.position
  return {
    onSubmit(event?: FormEvent) {
      if (isForeign(event)) return
      if (page.post.released) return void (page.post.released.event = event?.nativeEvent as Event)
      stop(event)
      if (page.host.isSubmitting) return
      if (event?.currentTarget?.closest) page.element = event.currentTarget
      const submitted = submit(owner, event?.nativeEvent?.submitter)
      runner?.begin(submitted)
    },
    onReset: (event?: FormEvent) => void (isForeign(event) || reset(owner, onReset, event)),
  }
}

const SUBMITS_ON_ENTER = 'input:not([type=submit], [type=reset], [type=button], [type=file])'

/** A form inside another's element is a `<div>`. Its buttons and Enter key must not reach the outer one. */
export function divHandlers(owner: Owner, onReset: unknown) {
  const isOurs = (event: SyntheticEvent) =>
    !event.isDefaultPrevented() && !isForeign(event as FormEvent)
  return {
    onClick(event: MouseEvent) {
      if (!isOurs(event)) return
      const button = (event.target as Element).closest<HTMLButtonElement>('button, input')
      if (button?.type === 'reset') reset(owner, onReset, event as unknown as FormEvent)
      if (button?.type !== 'submit') return
      event.preventDefault()
      void submit(owner, button)
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Enter' || event.nativeEvent.isComposing || !isOurs(event)) return
      if (!(event.target as Element).matches(SUBMITS_ON_ENTER)) return
      event.preventDefault()
      void submit(owner)
    },
  }
}
