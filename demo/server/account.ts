import { processSubmission } from 'react-formular/server'
import { roleNamed, stagesFor, type Account } from '../pages/permissions/stages.js'

/** Stands in for a database. */
let account: Account = {
  company: 'Harbour Roasters',
  contact: 'billing@harbour.example',
  notes: 'Invoices go out on the first of the month.',
  discount: 10,
  plan: 'Growth',
  creditLimit: 5000,
  suspended: false,
}

export const readAccount = () => account

export async function saveAccount(body: unknown, url: URL) {
  // Only a demo may take the role from the address. A real app takes it from its session,
  // and never from anything that the sender can choose.
  const role = roleNamed(url.searchParams.get('role'))

  const result = await processSubmission(body, { current: account, use: stagesFor(role) })
  if (result.ok) account = result.data
  return result
}
