import { guard, transform, validate, type Stage } from 'react-formular/core'
import { email, number, oneOf, required } from 'react-formular/rules'

export interface Account {
  company: string
  contact: string
  notes: string
  discount: number
  plan: string
  creditLimit: number
  suspended: boolean
}

export const roles = ['viewer', 'editor', 'admin'] as const
export type Role = (typeof roles)[number]

export const roleNamed = (name: string | null) => roles.find((role) => role === name) ?? 'viewer'

export const plans = ['Starter', 'Growth', 'Enterprise']

export const labels = {
  company: 'Company',
  contact: 'Billing email',
  notes: 'Notes',
  discount: 'Discount',
  plan: 'Plan',
  creditLimit: 'Credit limit',
  suspended: 'Suspended',
}

// What is not listed is protected, so a field that is added later is safe from the start.
const editable: Record<Role, string[]> = {
  viewer: [],
  editor: ['company', 'contact', 'notes', 'discount'],
  admin: Object.keys(labels),
}

/** The page and the server both run these, first one first. */
export const stagesFor = (role: Role): Stage[] => [
  transform({
    name: 'lower case',
    fields: ['contact'],
    map: ({ contact }) => ({
      contact: typeof contact === 'string' ? contact.toLowerCase() : contact,
    }),
  }),
  validate({
    labels,
    rules: {
      company: required(),
      contact: [required(), email()],
      discount: [required(), number({ integer: true, min: 0, max: 50 })],
      plan: [required(), oneOf(plans)],
      creditLimit: [required(), number({ min: 0 })],
    },
  }),
  guard({
    name: `${role} guard`,
    revision: role,
    allow: editable[role],
    when: ({ path, to }) => path !== 'discount' || role === 'admin' || to <= 20,
    message: 'Only an admin may give more than 20',
  }),
]
