import { guard, validate, type Labels, type Stage } from 'react-formular/core'
import { number, required } from 'react-formular/rules'

export interface Line {
  /** A new line has none until it is saved. */
  id?: number
  text: string
  qty: number | null
  price: number | null
}

export interface Invoice {
  id: number
  /** Grows with each save, so that the server can refuse to overwrite what the sender never saw. */
  version: number
  customer: string
  reference: string
  lines: Line[]
}

export type Summary = Pick<Invoice, 'id' | 'customer'>

export const labels: Labels<Invoice> = {
  customer: 'Customer',
  reference: 'Reference',
  'lines.*.text': 'Description',
  'lines.*.qty': 'Quantity',
  'lines.*.price': 'Price',
}

/** The page and the server both run these. */
export const stages: Stage<Invoice>[] = [
  validate<Invoice>({
    labels,
    rules: {
      customer: required(),
      'lines.*.text': required(),
      'lines.*.qty': [required(), number({ integer: true, min: 1, max: 100 })],
      'lines.*.price': [required(), number({ min: 0 })],
    },
  }),
  guard<Invoice>({
    allow: ['customer', 'reference', 'lines.*.text', 'lines.*.qty', 'lines.*.price'],
    allowRemove: true,
  }),
]
