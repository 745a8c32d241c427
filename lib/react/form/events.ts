import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react'
import type { Owner } from './owner.js'
import type { useActionRunner } from './use-action.js'

type FormEvent = Partial<SyntheticEvent<HTMLFormElement, SubmitEvent>>

/** Forms whose next submit event is the browser's or React's to handle. */
const released = /* @__PURE__ */ new WeakSet<object>()

/** A form in a portal is inside this one for React, but its events are its own. */
const isForeign = (event?: FormEvent) =>
  !!event?.currentTarget && !(event.currentTarget as Node).contains?.(event.target as Node)

/** Sends the form as if we had never stopped it: to a URL, or to the action of a button. */
function release(
  element: HTMLFormElement,
  submitter: HTMLButtonElement | undefined,
  toReact: boolean,
) {
  // React resets a form after its action, which would empty the inputs.
  const keepInputs = (event: Event) => {
    event.preventDefault()
    event.stopPropagation()
  }
  // A form ignores requestSubmit() until the task of its own submit event is over.
  setTimeout(() => {
    if (toReact) element.addEventListener('reset', keepInputs, { once: true })
    released.add(element)
    HTMLFormElement.prototype.requestSubmit.call(element, submitter?.form ? submitter : undefined)
    released.delete(element)
  })
}

export function formHandlers(
  { form, place }: Owner,
  runner: ReturnType<typeof useActionRunner> | undefined,
  onReset: unknown,
) {
  return {
    onSubmit(event?: FormEvent) {
      const element = event?.currentTarget
      if (isForeign(event) || released.has(element!)) return
      event?.preventDefault?.()
      event?.stopPropagation?.()
      if (form.state.submitting) return
      if (element?.closest) place.page.element = element
      const submitter = (event?.nativeEvent?.submitter ?? undefined) as
        HTMLButtonElement | undefined
      const submit = () => form.submit({ submitter, draft: !!submitter?.formNoValidate })
      const target = submitter?.getAttribute('formaction') ?? element?.getAttribute?.('action')
      const toReact = !!target?.startsWith('javascript:')

      if (runner && !submitter?.hasAttribute('formaction')) return runner.begin(submitter, submit)
      const native = target != null && (toReact || !place.engine.options.onSubmit || !!runner)
      void submit().then(({ ok }) => ok && native && release(element!, submitter, toReact))
    },

    onReset(event?: FormEvent) {
      if (isForeign(event)) return
      if (typeof onReset === 'function') onReset(event)
      if (event?.defaultPrevented) return
      // The browser's own reset would put the inputs at odds with what React rendered.
      event?.preventDefault?.()
      event?.stopPropagation?.()
      form.reset()
    },
  }
}

/** A form inside another's element is a `<div>`. Its buttons and Enter key must not reach the outer one. */
export function divHandlers({ form }: Owner) {
  const submit = (event: SyntheticEvent, submitter?: HTMLButtonElement) => {
    event.preventDefault()
    void form.submit({ submitter, draft: !!submitter?.formNoValidate })
  }
  const isOurs = (event: SyntheticEvent) =>
    !event.isDefaultPrevented() && event.currentTarget.contains(event.target as Node)
  return {
    onClick(event: MouseEvent) {
      const button =
        isOurs(event) && (event.target as Element).closest<HTMLButtonElement>('button, input')
      if (button && button.type === 'submit') submit(event, button)
      if (!button || button.type !== 'reset') return
      event.preventDefault()
      form.reset()
    },
    onKeyDown(event: KeyboardEvent) {
      const typing = (event.target as Element).matches(
        'input:not([type=submit], [type=reset], [type=button], [type=file])',
      )
      if (event.key === 'Enter' && typing && !event.nativeEvent.isComposing && isOurs(event))
        submit(event)
    },
  }
}
