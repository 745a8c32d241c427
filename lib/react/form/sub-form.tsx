import {
  createElement,
  useEffect,
  useInsertionEffect,
  useRef,
  type ElementType,
  type ReactNode,
} from 'react'
import { onScopeChange } from '../../core/host.js'
import type { Props } from '../hocs/wrap.js'
import { Middleware } from '../middleware.js'
import { usePosition } from '../position.js'
import { Scope } from '../scope.js'
import { OUTER_ONLY, type FormProps } from './props.js'

/** A `Form` with a `field`: a scope with stages of its own. */
export function SubForm({
  component,
  props,
}: {
  component: ElementType
  props: FormProps & Props
}) {
  const { field, use = [], onChange, ...rest } = props
  usePosition('Form', field)
  if (typeof component === 'string') delete rest.readOnly
  const misplaced = OUTER_ONLY.find((name) => props[name] !== undefined)
  if (misplaced) {
    throw new TypeError(
      `<Form field="${field}"> is part of the form around it. Give ${misplaced} to that one.`,
    )
  }
  if (!Array.isArray(use as unknown)) {
    throw new TypeError(
      `The use of <Form field="${field}"> must be a list of stages. Write [stage].`,
    )
  }
  return (
    <Scope field={field!} readOnly={props.readOnly}>
      {onChange && <ScopeListener onChange={onChange} />}
      {use.reduce<ReactNode>(
        (inner, stage) => (
          <Middleware use={stage}>{inner}</Middleware>
        ),
        createElement(component, rest),
      )}
    </Scope>
  )
}

function ScopeListener({ onChange }: Required<Pick<FormProps, 'onChange'>>) {
  const position = usePosition('Form')
  const latest = useRef(onChange)
  useInsertionEffect(() => void (latest.current = onChange))
  useEffect(
    () => onScopeChange(position, (data, change) => latest.current(data, change)),
    [position],
  )
  return null
}
