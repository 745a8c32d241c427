import { createElement, useId, useInsertionEffect, useMemo, type ElementType } from 'react'
import { both, type Props } from '../hocs/wrap.js'
import { useCommit, useLifetime } from '../lifetime.js'
import { PlaceContext } from '../place.js'
import { divHandlers, formHandlers } from './events.js'
import { Owner } from './owner.js'
import type { FormProps } from './props.js'
import { useActionRunner } from './use-action.js'

interface RootFormProps {
  component: ElementType
  /** It is a `<div>` in place of a `<form>`, being inside another. */
  inline?: boolean
  props: FormProps & Props
}

export const RootForm = (props: RootFormProps) => useRootForm(props)

export function useRootForm({ component, inline, props }: RootFormProps) {
  const {
    form,
    initialData,
    data,
    result,
    use,
    onChange,
    onSubmit,
    onError,
    messages,
    showErrors,
    field,
    onReset,
    ...rest
  } = props
  const id = useId()
  // eslint-disable-next-line react-hooks/exhaustive-deps -- other props are swapped in below
  const owner = useMemo(() => new Owner(props, id), [form])
  const { place } = owner
  const runner = useActionRunner(place.page)
  const { action } = props
  if (inline && action) {
    throw new TypeError(
      'A <Form> inside another <form> element cannot have an action. Use onSubmit, or a portal.',
    )
  }
  useInsertionEffect(() =>
    owner.configure(props, (handler) => (inline ? handler : runner.after(handler, action))),
  )
  useLifetime(owner)
  useCommit(() => owner.apply(props))

  const handlers: Props = inline
    ? divHandlers(owner, onReset)
    : formHandlers(owner, onReset, typeof action === 'function' ? runner : undefined)
  for (const name of Object.keys(handlers))
    handlers[name] = both(handlers[name], (rest as Props)[name])
  return (
    <PlaceContext.Provider value={place}>
      {createElement(component, { ...rest, ...handlers })}
    </PlaceContext.Provider>
  )
}
