import type { ComponentPropsWithoutRef } from 'react'
import { useFormAttribute, useFormState } from '../index.js'
import { define } from './define.js'
import { Marker } from './marker.js'

/** The props of `SubmitButton`, which include the attributes of its `<button>`. */
export interface SubmitButtonProps extends Omit<ComponentPropsWithoutRef<'button'>, 'type'> {
  /** Skips the checks, and sends the committed data. */
  draft?: boolean
}

/**
 * Submits the form. While that runs it is `aria-disabled`: `disabled` would take the focus away.
 *
 * @example
 * <SubmitButton>Save</SubmitButton>
 */
export const SubmitButton = /* @__PURE__ */ define<HTMLButtonElement, SubmitButtonProps>(
  'SubmitButton',
  function useRender({ draft, children = 'Submit', ...props }, ref) {
    const busy = useFormState().submitting || undefined
    const ownForm = useFormAttribute()
    const { name, form = ownForm } = props
    return (
      <>
        <button
          formNoValidate={draft}
          aria-disabled={busy}
          aria-busy={busy}
          {...props}
          form={form}
          ref={ref}
          type="submit"
        >
          {children}
        </button>
        {name && <Marker of={{ name, form }} says="button" />}
      </>
    )
  },
)
