import { forwardRef, useContext, useEffect, useImperativeHandle, useRef } from 'react'
import type { KeyboardEvent, MouseEvent } from 'react'
import { both, type Props } from '../hocs/wrap.js'
import { useCommit } from '../lifetime.js'
import { PositionContext } from '../position.js'

const CONTROLS = 'button, fieldset, input, output, select, textarea'
const SUBMITS_ON_ENTER =
  'input:not([type=submit], [type=image], [type=reset], [type=button], [type=file])'

let count = 0

/**
 * A form inside another's element, where HTML allows none. It is a `<div>`, whose controls belong by
 * their `form` attribute to a hidden `<form>` elsewhere. Until JavaScript has made that, a field's
 * attribute is empty, and so it belongs to no form.
 */
export const InlineForm = /* @__PURE__ */ forwardRef(function InlineForm(props: Props, ref) {
  const { onSubmit, onReset, method, noValidate, ...rest } = props
  const { page } = useContext(PositionContext)!
  const box = useRef<HTMLDivElement>(null)
  const hidden = useRef<HTMLFormElement>(undefined)
  useImperativeHandle(ref, () => box.current, [])

  function claim() {
    // A form inside this one claims its own first.
    for (const control of box.current?.querySelectorAll(CONTROLS) ?? []) {
      if (!control.getAttribute('form')) control.setAttribute('form', hidden.current!.id)
    }
  }

  useCommit(() => {
    const form = (hidden.current ??= Object.assign(document.createElement('form'), {
      id: `${page.id}form${count++}`,
      hidden: true,
    }))
    Object.assign(form, { onsubmit: onSubmit, onreset: onReset, noValidate })
    if (method) form.method = method
    else form.removeAttribute('method')
    page.element = form
    claim()
  })

  useEffect(() => {
    const [element, form] = [box.current!, hidden.current!]
    const root = element.getRootNode() as Document
    ;(element.closest('dialog') ?? root.body ?? root).append(form)
    const observer = new window.MutationObserver(claim)
    observer.observe(element, { childList: true, subtree: true })
    return () => {
      observer.disconnect()
      form.remove()
    }
  }, [])

  // HTML ignores Enter in a form that has several inputs and no button.
  function onKeyDown(event: KeyboardEvent) {
    const [input, form] = [event.target as HTMLInputElement, hidden.current!]
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || event.isDefaultPrevented()) return
    claim()
    if (input.form !== form || !input.matches(SUBMITS_ON_ENTER)) return
    event.preventDefault()
    const buttons = box.current!.querySelectorAll<HTMLInputElement>('button, input')
    const button = [...buttons].find((it) => it.form === form && /^(submit|image)$/.test(it.type))
    if (button) button.click()
    else form.requestSubmit()
  }

  const onClick: (event: MouseEvent) => void = both(claim, rest.onClick)
  return <div {...rest} ref={box} onClick={onClick} onKeyDown={both(onKeyDown, rest.onKeyDown)} />
})
