'use server'

import { revalidatePath } from 'next/cache'
import { notFound, redirect } from 'next/navigation'
import type { FormResult } from 'react-formular'
import { processSubmission } from 'react-formular/server'
import { contacts } from './database'
import { stages } from './stages'

export async function addContact(body: FormData) {
  const id = crypto.randomUUID()
  const plan = body.get('plan') === 'Team' ? 'Team' : 'Free'
  contacts.set(id, { id, name: '', email: '', plan })
  revalidatePath('/')
  redirect(`/contacts/${id}`)
}

export async function saveContact(id: string, _last: unknown, body: FormData): Promise<FormResult> {
  const current = contacts.get(id) ?? notFound()
  const result = await processSubmission(body, { current, use: stages })
  const { errors, values } = result
  if (!result.ok) return { errors, values }

  const email = result.data.email.toLowerCase()
  if ([...contacts.values()].some((other) => other.id !== id && other.email === email)) {
    return { errors: { email: 'Another contact has this address' }, values }
  }
  contacts.set(id, { ...result.data, email })
  revalidatePath('/', 'layout')
  return {}
}

export async function deleteContact(id: string) {
  if (!contacts.delete(id)) notFound()
  revalidatePath('/')
  redirect('/')
}
