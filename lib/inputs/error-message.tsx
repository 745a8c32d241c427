import type { ComponentPropsWithoutRef, ForwardedRef } from 'react'
import { useFieldId, useIssues, type Issues } from '../index.js'
import { define } from './define.js'

/** The props of `ErrorMessage`, which include the attributes of its `<span>`. */
export interface ErrorMessageProps extends Omit<
  ComponentPropsWithoutRef<'span'>,
  'id' | 'children' | 'dangerouslySetInnerHTML'
> {
  /** Without it, the error of the scope itself: at the root, that of the whole form. */
  field?: string
  /** Shows all the field's errors as one sentence, in place of the first. */
  all?: boolean
}

const firstError = ({ errors }: Issues) => errors[0]?.message
const allErrors = ({ errors, sentence }: Issues) => (errors.length ? sentence : undefined)

interface AlertProps {
  props: ErrorMessageProps
  spanRef: ForwardedRef<HTMLSpanElement>
  text: string
}

/** A component of its own, so that a field without an error does not subscribe to its id. */
function Alert({ props: { field = '', all: _all, ...attributes }, spanRef, text }: AlertProps) {
  const id = useFieldId(field)
  return (
    <span role="alert" {...attributes} ref={spanRef} id={`${id}-error`}>
      {text}
    </span>
  )
}

/**
 * A field's error, as text, while it has one. The field's input is described by it.
 *
 * @example
 * <ErrorMessage field="email" />
 */
export const ErrorMessage = /* @__PURE__ */ define<HTMLSpanElement, ErrorMessageProps>(
  'ErrorMessage',
  function useRender(props, ref) {
    const text = useIssues(props.field ?? '', props.all ? allErrors : firstError)
    return text === undefined ? null : <Alert props={props} spanRef={ref} text={text} />
  },
)
