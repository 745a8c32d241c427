import { useFormState, type FormHandle } from 'react-formular'
import { LeavePrompt } from '../../ui/leave-prompt.js'
import { Status } from '../../ui/status.js'
import type { Invoice } from './invoice.js'

interface ToolbarProps {
  form: FormHandle<Invoice>
  /** The `id` of the form element, which ties the buttons to it. */
  formId: string
  paid: boolean
}

/** Stands outside the `Form`, and reads its state from the handle. */
export function Toolbar({ form, formId, paid }: ToolbarProps) {
  const { dirty, submitted, submitting, canSubmit } = useFormState(form)
  return (
    <div className="actions invoice-toolbar">
      <button form={formId} className="button primary" disabled={paid} aria-disabled={submitting}>
        Save
      </button>
      <button form={formId} type="reset" className="button" disabled={paid}>
        Discard changes
      </button>
      <Status>
        {dirty ? <span className="unsaved">Unsaved changes</span> : submitted && 'Saved'}
      </Status>
      {paid && <span className="hint">This invoice is paid, so it is read-only</span>}
      {!canSubmit && !submitting && <span className="hint">Not ready to save</span>}
      {dirty && (
        <LeavePrompt
          question="Discard your changes to this invoice?"
          onLeave={() => form.reset()}
        />
      )}
    </div>
  )
}
