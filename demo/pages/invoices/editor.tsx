import { useQueryClient } from '@tanstack/react-query'
import { useId, useRef } from 'react'
import { useDraft } from 'react-formular'
import type { Errors, FormHandle, SubmitContext } from 'react-formular'
import { ErrorMessage } from 'react-formular/inputs'
import { invoiceQuery, listQuery, saveInvoice } from './api.js'
import { Billing } from './billing.js'
import { Conflicts } from './conflicts.js'
import type { Invoice } from './invoice.js'
import { Lines, type LinesHandle } from './lines.js'
import { Toolbar } from './toolbar.js'
import { Form, TextField } from './typed.js'

export function Editor({ form, invoice }: { form: FormHandle<Invoice>; invoice?: Invoice }) {
  const client = useQueryClient()
  const id = useId()
  const paid = invoice?.paid ?? false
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
    <div hidden={!invoice}>
      <Toolbar form={form} formId={id} paid={paid} />
      <Form
        id={id}
        form={form}
        record={invoice}
        readOnly={paid}
        onSubmit={save}
        onRefused={showFirstLine}
        className="card invoice"
        noValidate
      >
        <div className="columns">
          <TextField field="customer" label="Customer" />
          <TextField field="reference" label="Reference" hint="The server stores it in capitals." />
        </div>
        <Billing />
        <Lines ref={lines} />
        <Conflicts />
        <ErrorMessage className="summary" />
      </Form>
    </div>
  )
}
