import { queryOptions } from '@tanstack/react-query'
import type { Errors } from 'react-formular'
import type { Invoice, Summary } from './invoice.js'

async function get<Result>(url: string, signal: AbortSignal): Promise<Result> {
  const response = await fetch(url, { signal })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return response.json()
}

export const listQuery = queryOptions({
  queryKey: ['invoices'],
  queryFn: ({ signal }) => get<Summary[]>('/api/invoices', signal),
})

export const invoiceQuery = (id: number) =>
  queryOptions({
    queryKey: ['invoice', id],
    queryFn: ({ signal }) => get<Invoice>(`/api/invoices/${id}`, signal),
    refetchInterval: 3000,
  })

interface Answer {
  ok: boolean
  errors: Errors
  /** What the server holds now, whether or not it took ours. */
  invoice?: Invoice
}

export async function saveInvoice(invoice: Invoice): Promise<Answer> {
  const response = await fetch(`/api/invoices/${invoice.id}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(invoice),
  })
  return response.json()
}
