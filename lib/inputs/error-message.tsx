import type { ComponentPropsWithoutRef } from 'react'
import { useFieldId, useIssues } from '../index.js'
import { define } from './define.js'

export interface ErrorMessageProps extends Omit<
  ComponentPropsWithoutRef<'span'>,
  'id' | 'children' | 'dangerouslySetInnerHTML'
> {
  /** Without it, the error of the scope itself: at the root, that of the whole form. */
  field?: string
  /** Shows all the field's errors as one sentence, in place of the first. */
  all?: boolean
}

/**
 * A field's error, as text, while it has one. The field's input is described by it.
 *
 * @example
 * <ErrorMessage field="email" />
 */
export const ErrorMessage = /* @__PURE__ */ define<HTMLSpanElement, ErrorMessageProps>(
  'ErrorMessage',
  function useRender({ field = '', all, ...props }, ref) {
    const { errors, sentence } = useIssues(field)
    const id = useFieldId(field)
    if (!errors[0]) return null
    return (
      <span role="alert" {...props} ref={ref} id={`${id}-error`}>
        {all ? sentence : errors[0].message}
      </span>
    )
  },
)
