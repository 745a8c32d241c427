import { useQueryClient } from '@tanstack/react-query'
import { useRef } from 'react'
import { useDraft, useFormState } from 'react-formular'
import type { Errors, FormHandle, SubmitContext } from 'react-formular'
import { ErrorMessage, SubmitButton } from 'react-formular/inputs'
import { LeavePrompt } from '../../ui/leave-prompt.js'
import { Status } from '../../ui/status.js'
import { invoiceQuery, listQuery, saveInvoice } from './api.js'
import { Conflicts } from './conflicts.js'
import type { Invoice } from './invoice.js'
import { Lines, type LinesHandle } from './lines.js'
import { Form, TextField } from './typed.js'

export function Editor({ form, invoice }: { form: FormHandle<Invoice>; invoice?: Invoice }) {
  const client = useQueryClient()
  const lines = useRef<LinesHandle>(null)
  // The Back button asks nobody, so a draft keeps what was typed. Each invoice has its own.
  useDraft(form, { key: 'demo-invoice', storage: () => sessionStorage })

  async function save(data: Invoice, { fail, saved }: SubmitContext<Invoice>) {
    const answer = await saveInvoice(data)
    if (answer.ok) saved(answer.invoice)
    else fail(answer.errors)
    const { queryKey } = invoiceQuery(data.id)
    await client.cancelQueries({ queryKey })
    client.setQueryData(queryKey, answer.invoice)
    void client.invalidateQueries(listQuery)
  }

  function showFirstLine(errors: Errors) {
    const index = Object.keys(errors)
      .join(' ')
      .match(/lines\.(\d+)/)?.[1]
    if (index) lines.current?.scrollTo(Number(index))
  }

  return (
    <Form
      form={form}
      record={invoice}
      onSubmit={save}
      onRefused={showFirstLine}
      className="card"
      hidden={!invoice}
      noValidate
    >
      <div className="columns">
        <TextField field="customer" label="Customer" />
        <TextField field="reference" label="Reference" hint="The server stores it in capitals." />
      </div>
      <Lines ref={lines} />
      <Conflicts />
      <ErrorMessage className="summary" />
      <Actions discard={() => form.reset()} />
    </Form>
  )
}

function Actions({ discard }: { discard(): void }) {
  const { dirty, submitted } = useFormState()
  return (
    <div className="actions">
      <SubmitButton className="button primary">Save</SubmitButton>
      <button type="reset" className="button">
        Discard changes
      </button>
      <Status>{dirty ? 'Unsaved changes' : submitted && 'Saved'}</Status>
      {dirty && <LeavePrompt question="Discard your changes to this invoice?" onLeave={discard} />}
    </div>
  )
}
