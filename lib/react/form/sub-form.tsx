import {
  createElement,
  useEffect,
  useInsertionEffect,
  useRef,
  type ElementType,
  type ReactNode,
} from 'react'
import { formatPath, overlaps, parsePath } from '../../core/data/path.js'
import { same } from '../../core/data/value.js'
import { attempt } from '../../core/pipeline/engine.js'
import { read } from '../../core/store/slot.js'
import { COMMITTED, segmentsOf } from '../../core/store/view.js'
import type { Props } from '../hocs/wrap.js'
import { Middleware } from '../middleware.js'
import { usePlace } from '../place.js'
import { Scope } from '../scope.js'
import type { FormProps } from './props.js'

const OUTER_ONLY = [
  'form',
  'initialData',
  'data',
  'result',
  'action',
  'routerState',
  'onSubmit',
  'onError',
  'messages',
  'showErrors',
]

/** A `Form` with a `field`: a scope with stages of its own. */
export function SubForm({
  component,
  props,
}: {
  component: ElementType
  props: FormProps & Props
}) {
  const { field, use = [], onChange, ...rest } = props
  usePlace('Form', field)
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
    <Scope field={field!}>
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
  const { engine, scope } = usePlace('Form')
  const latest = useRef(onChange)
  useInsertionEffect(() => void (latest.current = onChange))
  useEffect(() => {
    let last = read(scope)
    // As one who listens to the form's data, so that the `data` prop may be an echo of it.
    const listening = engine.commits.subscribe()
    const subscription = engine.events.subscribe(({ outcome, source, paths: all }) => {
      if (outcome !== 'committed' || same(last, read(scope))) return
      last = read(scope)
      const at = segmentsOf(scope, COMMITTED)
      const within = all.map(parsePath).filter((segments) => overlaps(at, segments))
      const paths = within.map((segments) => formatPath(segments.slice(at.length)))
      if (paths.length) attempt(engine, () => latest.current(read(scope), { paths, source }))
    })
    subscription.add(listening)
    return () => subscription.unsubscribe()
  }, [engine, scope])
  return null
}
