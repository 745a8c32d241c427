import {
  createElement,
  useId,
  useImperativeHandle,
  useCallback,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
  type ElementType,
} from 'react'
import { followsRecord } from '../../core/host.js'
import { both, type Props } from '../hocs/wrap.js'
import { useCommit, useLifetime } from '../lifetime.js'
import { PositionContext } from '../position.js'
import { formHandlers } from './events.js'
import { Owner } from './owner.js'
import { FORM_PROPS, type FormProps } from './props.js'
import { useActionRunner } from './use-action.js'

interface RootFormProps {
  component: ElementType
  /** It is a `<div>` in place of a `<form>`, being inside another. */
  inline?: boolean
  props: FormProps & Props
}

/** In state, as Fast Refresh keeps that, and would make a memo and its typed data anew. */
function useOwner(props: FormProps, inline?: boolean) {
  const id = useId()
  const [owner, setOwner] = useState(() => new Owner(props, id, inline))
  if (owner.position.page.host.borrowed === (props.form ?? undefined)) return owner
  const next = new Owner(props, id, inline)
  setOwner(next)
  return next
}

export const RootForm = (props: RootFormProps) => useRootForm(props)

export function useRootForm({ component, inline, props }: RootFormProps) {
  const { onReset, routerState, ...rest }: Props = props
  for (const name of FORM_PROPS) delete rest[name]
  if (typeof component === 'string') delete rest.readOnly
  if (followsRecord(props)) delete rest.record
  const owner = useOwner(props, inline)
  const { position } = owner
  const { host } = position.page
  const replacements = useSyncExternalStore(host.subscribe, host.getSnapshot, host.getSnapshot)
  const runner = useActionRunner(position.page, routerState)
  const { action } = props
  if (inline && action) {
    throw new TypeError(
      'A <Form> inside another <form> element cannot have an action. Use onSubmit, or a portal.',
    )
  }
  useInsertionEffect(() => host.setOptions(props, (handler) => runner.after(handler, action)))
  useLifetime(owner)
  useCommit(() => host.apply(props, replacements))

  const { page } = position
  const isTag = component === 'form'
  const ref = useCallback(
    (element: HTMLElement | null) => void (page.element = element ?? page.element),
    [page],
  )
  useImperativeHandle(isTag ? props.ref : undefined, () => page.element, [page])
  if (isTag) rest.ref = ref

  const handlers: Props = formHandlers(owner, onReset, runner)
  for (const name of Object.keys(handlers)) handlers[name] = both(handlers[name], rest[name])
  return (
    <PositionContext.Provider value={position}>
      {createElement(component, { ...rest, ...handlers })}
    </PositionContext.Provider>
  )
}
