import { getPath } from 'react-formular/core'
import { processSubmission } from 'react-formular/server'
import { stages, type Invoice } from '../pages/invoices/invoice.js'
import { Refusal } from './body.js'

const goods = ['Espresso beans', 'Filter papers', 'Hand grinder', 'Milk jug']
let lineCount = 0

const makeInvoice = (id: number, customer: string, length: number, paid = false): Invoice => ({
  id,
  version: 1,
  paid,
  customer,
  country: 'Germany',
  region: 'Hamburg',
  payment: { method: 'transfer', account: `10${id}-2045` },
  reference: `PO-${id}00`,
  lines: Array.from({ length }, (_, i) => ({
    id: ++lineCount,
    text: `${goods[i % goods.length]}, lot ${i + 1}`,
    qty: 1 + (i % 9),
    price: 4 + (i % 5) * 2.5,
  })),
})

/** Stands in for a database. */
const invoices = [
  makeInvoice(1, 'Harbour Café', 300),
  makeInvoice(2, 'North Bakery', 3),
  makeInvoice(3, 'Hill Hotel', 12),
  makeInvoice(4, 'Station Kiosk', 2, true),
]

export const listInvoices = () => invoices.map(({ id, customer }) => ({ id, customer }))

export function readInvoice(id: number) {
  const invoice = invoices[id - 1]
  if (invoice) return invoice
  throw new Refusal(404, 'There is no such invoice.')
}

const OUTDATED =
  'Someone else has saved this invoice. Their changes are shown: check them, and save again.'

/** For the fields that may have no stored value to take a type from, as in a new line. */
const types = {
  region: 'string',
  'payment.account': 'string',
  'payment.holder': 'string',
  'lines.*.text': 'string',
  'lines.*.qty': 'number',
  'lines.*.price': 'number',
} as const

/** A person may keep a line that someone else has removed. Without its old id, it is a new line. */
function dropUnknownIds(body: unknown, current: Invoice) {
  const lines = getPath(body, 'lines')
  if (!Array.isArray(lines)) return
  const ids = new Set(current.lines.map(({ id }) => id))
  for (const line of lines) if (line?.id && !ids.has(line.id)) delete line.id
}

export async function saveInvoice(id: number, body: unknown) {
  const current = readInvoice(id)
  if (current.paid) throw new Refusal(409, 'A paid invoice cannot be changed.')
  dropUnknownIds(body, current)
  // Naming the key says that a line without an id is new, even if no posted line has one.
  const result = await processSubmission(body, {
    current,
    use: stages,
    rowKeys: { lines: 'id' },
    types,
  })
  // After the wait, in which another save may have finished.
  if (getPath(body, 'version') !== readInvoice(id).version) {
    return { ok: false, errors: { '': OUTDATED }, invoice: readInvoice(id) }
  }
  if (!result.ok) return { ok: false, errors: result.errors, invoice: current }

  const { reference, lines } = result.data
  const invoice = (invoices[id - 1] = {
    ...result.data,
    version: current.version + 1,
    reference: String(reference ?? '').toUpperCase(),
    lines: lines.map((line) => ({ ...line, id: line.id ?? ++lineCount })),
  })
  return { ok: true, errors: {}, invoice }
}
