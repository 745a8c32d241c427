import {
  createElement,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ElementType,
  type ReactNode,
} from 'react'
import { formatPath, overlaps, parsePath } from '../../core/data/path.js'
import { attempt } from '../../core/pipeline/engine.js'
import { read } from '../../core/store/slot.js'
import { COMMITTED, segmentsOf } from '../../core/store/view.js'
import type { Props } from '../hocs/wrap.js'
import { Middleware } from '../middleware.js'
import { usePlace } from '../place.js'
import { Scope } from '../scope.js'
import type { FormProps } from './props.js'
import { RootForm } from './root-form.js'

const OUTER_ONLY = [
  'form',
  'initialData',
  'data',
  'result',
  'action',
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
    const subscription = engine.events.subscribe(({ outcome, source, paths: all }) => {
      if (outcome !== 'committed') return
      const at = segmentsOf(scope, COMMITTED)
      const within = all.map(parsePath).filter((segments) => overlaps(at, segments))
      const paths = within.map((segments) => formatPath(segments.slice(at.length)))
      if (paths.length) attempt(engine, () => latest.current(read(scope), { paths, source }))
    })
    return () => subscription.unsubscribe()
  }, [engine, scope])
  return null
}

const never = () => () => {}

/**
 * An independent form inside another. In a portal it is a `<form>`. Within the outer element, where
 * HTML allows none, it is a `<div>`. Only the DOM can say which, so a probe goes first.
 */
export function DialogForm({ props }: { props: FormProps & Props }) {
  // Portals do not render on the server, so what is rendered or hydrated there is not in one.
  const onServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  )
  const [inline, setInline] = useState<boolean | undefined>(onServer || undefined)
  if (inline !== undefined)
    return <RootForm component={inline ? 'div' : 'form'} inline={inline} props={props} />
  return <template ref={(probe) => void (probe && setInline(!!probe.closest('form')))} />
}
