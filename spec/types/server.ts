import { parseFormData, processSubmission } from 'react-formular/server'
import { assertType, type Equal } from './equal.js'
import type { Day, Invoice } from './invoice.js'

declare const body: FormData
declare const current: Invoice

const result = await processSubmission(body, {
  current,
  types: { total: 'number', paid: 'boolean', days: 'list', 'lines.*.qty': 'number' },
  rowKeys: { lines: 'id' },
  secret: ['payment.number'],
  ignore: ['lines.*.amount', '_csrf', 'intent'],
})
if (result.ok) assertType<Equal<typeof result.data, Invoice>>()

declare function toDay(text: string): Day
export const parsed = [
  parseFormData(body, { current, types: { due: toDay, total: (text) => text.length } }),
  parseFormData<Invoice>(body, { current, types: { due: (text) => toDay(text) } }),
]

export const explicit = processSubmission<Invoice>(body, {
  current,
  secret: ['payment.number', 'otp'],
  ignore: ['lines.*.amount', '_csrf'],
})

export const wrong = [
  // @ts-expect-error a total is no day
  parseFormData(body, { current, types: { total: toDay } }),
  // @ts-expect-error misspelt, with a type argument
  processSubmission<Invoice>(body, { current, secret: ['otp', 'payment.nubmer'] }),
  // @ts-expect-error the same, without current
  parseFormData<Invoice>(body, { ignore: ['_csrf', 'emaill'] }),
  // @ts-expect-error current is not of that type
  processSubmission<Invoice>(body, { current: { total: 1 } }),
  // @ts-expect-error misspelt
  processSubmission(body, { current, types: { totl: 'number' } }),
  // @ts-expect-error misspelt
  processSubmission(body, { current, types: { paid: 'boolean', 'lines.*.qyt': 'number' } }),
  // @ts-expect-error a total is a number
  processSubmission(body, { current, types: { total: 'boolean' } }),
  // @ts-expect-error misspelt
  processSubmission(body, { current, rowKeys: { line: 'id' } }),
  // @ts-expect-error a line has no such key
  processSubmission(body, { current, rowKeys: { lines: 'uid' } }),
  // @ts-expect-error misspelt
  processSubmission(body, { current, secret: ['email', 'payment.nubmer'] }),
  // @ts-expect-error misspelt
  processSubmission(body, { current, secret: ['paymant.number'] }),
  // @ts-expect-error misspelt
  processSubmission(body, { current, ignore: ['_csrf', 'emaill'] }),
  // @ts-expect-error misspelt
  parseFormData(body, { current, types: { Total: 'number' } }),
]
