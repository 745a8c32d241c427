import Link from 'next/link'
import { notFound } from 'next/navigation'
import { Form } from 'react-formular'
import { ErrorMessage, SubmitButton, TextInput } from 'react-formular/inputs'
import { deleteContact, saveContact } from '../../actions'
import { contacts } from '../../database'
import { ContactForm } from './contact-form'

export default async function EditContact({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params
  const contact = contacts.get(id) ?? notFound()
  return (
    <>
      <Link href="/">All contacts</Link>
      <h1>{contact.name || 'New contact'}</h1>
      <ContactForm contact={contact} save={saveContact.bind(null, id)}>
        <TextInput field="name" label="Name" />
        <ErrorMessage field="name" />
        <TextInput field="email" label="Email" type="email" />
        <ErrorMessage field="email" />
        <TextInput field="plan" label="Plan" />
        <ErrorMessage field="plan" />
        <ErrorMessage />
        <SubmitButton>Save</SubmitButton>
      </ContactForm>
      <Form action={deleteContact.bind(null, id)}>
        <ErrorMessage />
        <SubmitButton>Delete</SubmitButton>
      </Form>
    </>
  )
}
