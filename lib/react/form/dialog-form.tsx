import { useState, useSyncExternalStore } from 'react'
import type { Props } from '../hocs/wrap.js'
import { InlineForm } from './inline-form.js'
import type { FormProps } from './props.js'
import { RootForm } from './root-form.js'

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
    return <RootForm component={inline ? InlineForm : 'form'} inline={inline} props={props} />
  return <template ref={(probe) => void (probe && setInline(!!probe.closest('form')))} />
}
