import Link from 'next/link'
import { connection } from 'next/server'
import { Form } from 'react-formular'
import { ErrorMessage, Select, SubmitButton } from 'react-formular/inputs'
import { addContact } from './actions'
import { contacts } from './database'

const plans = ['Free', 'Team'].map((plan) => ({ value: plan, label: plan }))

/** A server component. Its form has no stages, so it needs no client component of ours. */
export default async function Contacts() {
  await connection()
  return (
    <>
      <h1>Contacts</h1>
      <ul>
        {[...contacts.values()].map(({ id, name }) => (
          <li key={id}>
            <Link href={`/contacts/${id}`}>{name || 'New contact'}</Link>
          </li>
        ))}
      </ul>
      <Form initialData={{ plan: 'Free' }} action={addContact}>
        <Select field="plan" label="Plan" options={plans} />
        <ErrorMessage />
        <SubmitButton>Add a contact</SubmitButton>
      </Form>
    </>
  )
}
