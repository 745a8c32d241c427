export interface Contact {
  id: string
  name: string
  email: string
  plan: string
}

// It stands in for a database. Next.js may load a module more than once, so it lives on the global.
const shared = globalThis as { contacts?: Map<string, Contact> }

export const contacts = (shared.contacts ??= new Map([
  ['ada', { id: 'ada', name: 'Ada Lovelace', email: 'ada@example.com', plan: 'Team' }],
]))
