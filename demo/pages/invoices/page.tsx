import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { createForm } from 'react-formular'
import { Link, useSearchParams } from 'react-router'
import { Workbench } from '../../shell/workbench.js'
import { invoiceQuery, listQuery } from './api.js'
import { Editor } from './editor.js'
import { stages, type Invoice } from './invoice.js'

const client = new QueryClient()

export default function Invoices() {
  return (
    <QueryClientProvider client={client}>
      <Screen />
    </QueryClientProvider>
  )
}

function Screen() {
  const [form] = useState(() => createForm<Invoice>({ use: stages }))
  const id = Number(useSearchParams()[0].get('id') ?? 1)
  const list = useQuery(listQuery)
  const invoice = useQuery(invoiceQuery(id))
  return (
    <Workbench form={form}>
      <nav aria-label="Invoices" className="segments invoice-list">
        {list.data?.map((it) => (
          <Link key={it.id} to={`?id=${it.id}`} aria-current={it.id === id}>
            {it.id} · {it.customer}
          </Link>
        ))}
      </nav>
      {invoice.error && <p className="summary">{invoice.error.message}</p>}
      <Editor form={form} invoice={invoice.data} />
    </Workbench>
  )
}
