'use client'

import { useActionState, type ReactNode } from 'react'
import { Form, useFormState, type FormResult } from 'react-formular'
import type { Contact } from '../../database'
import { stages } from '../../stages'

interface Props {
  contact: Contact
  save(last: FormResult | null, body: FormData): Promise<FormResult>
  children: ReactNode
}

/** Stages are functions, which a server component cannot pass on. So a client component adds them. */
export function ContactForm({ contact, save, children }: Props) {
  const [result, action] = useActionState(save, null)
  return (
    <Form record={contact} use={stages} action={action} result={result} noValidate>
      {children}
      <Status />
    </Form>
  )
}

function Status() {
  const { submitting, dirty, submitted } = useFormState()
  return <output>{submitting ? 'Saving…' : dirty ? 'Not saved' : submitted && 'Saved'}</output>
}
