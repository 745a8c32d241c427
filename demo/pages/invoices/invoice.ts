import { cascade, compute, guard, validate, type Labels, type Stage } from 'react-formular/core'
import { number, required } from 'react-formular/rules'

export interface Line {
  /** A new line has none until it is saved. */
  id?: number
  text: string
  qty: number | null
  price: number | null
  amount?: number
}

export type Payment = { method: 'transfer'; account?: string } | { method: 'card'; holder?: string }

export interface Invoice {
  id: number
  /** Grows with each save, so that the server can refuse to overwrite what the sender never saw. */
  version: number
  paid: boolean
  customer: string
  reference: string
  country: string
  region?: string
  payment: Payment
  lines: Line[]
  total?: number
}

export type Summary = Pick<Invoice, 'id' | 'customer'>

export const regions = new Map([
  ['Austria', ['Styria', 'Tyrol', 'Vienna']],
  ['Germany', ['Bavaria', 'Hamburg', 'Saxony']],
])

export const labels: Labels<Invoice> = {
  customer: 'Customer',
  reference: 'Reference',
  country: 'Country',
  region: 'Region',
  'payment.method': 'Payment',
  'payment.account': 'Account',
  'payment.holder': 'Card holder',
  'lines.*.text': 'Description',
  'lines.*.qty': 'Quantity',
  'lines.*.price': 'Price',
}

const toCents = (amount: number) => Math.round(amount * 100) / 100
const NO_CHOICE = 'Choose one of the options.'
const OTHER_METHOD = 'This belongs to another way to pay.'

/** The page and the server both run these. */
export const stages: Stage<Invoice>[] = [
  cascade<Invoice>({
    clear: { country: ['region'], 'payment.method': ['payment.account', 'payment.holder'] },
  }),
  validate<Invoice>({
    labels,
    rules: {
      customer: required(),
      country: [
        required(),
        (country) => (country && !regions.has(country) ? NO_CHOICE : undefined),
      ],
      region: [
        required(),
        (region, { get }) =>
          region && !regions.get(get('country'))?.includes(region) ? NO_CHOICE : undefined,
      ],
      'payment.method': [
        required(),
        (method) => (method === 'transfer' || method === 'card' ? undefined : NO_CHOICE),
      ],
      'payment.account': [
        required({ if: (_, { get }) => get('payment.method') === 'transfer' }),
        (account, { get }) =>
          account && get('payment.method') !== 'transfer' ? OTHER_METHOD : undefined,
      ],
      'payment.holder': [
        required({ if: (_, { get }) => get('payment.method') === 'card' }),
        (holder, { get }) =>
          holder && get('payment.method') !== 'card' ? OTHER_METHOD : undefined,
      ],
      'lines.*.text': required(),
      'lines.*.qty': [required(), number({ integer: true, min: 1, max: 100 })],
      'lines.*.price': [required(), number({ min: 0 })],
    },
  }),
  guard<Invoice>({
    allow: [
      'customer',
      'reference',
      'country',
      'region',
      'payment.method',
      'payment.account',
      'payment.holder',
      'lines.*.text',
      'lines.*.qty',
      'lines.*.price',
    ],
    allowRemove: true,
  }),
  compute<Invoice>({
    values: {
      'lines.*.amount': ({ get }) =>
        toCents((get('lines.*.qty') ?? 0) * (get('lines.*.price') ?? 0)),
      total: ({ get }) =>
        toCents(get('lines.*.amount').reduce((sum: number, amount) => sum + (amount ?? 0), 0)),
    },
  }),
]
