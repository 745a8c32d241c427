import { createContext } from 'react'
import type { Account } from './stages.js'

/** What the server rendered the page with, and what the browser hydrates it with. */
export interface Served {
  account: Account
  /** The answer to a post that was refused. */
  result?: { errors: Readonly<Record<string, string>>; values: object }
}

export const ServedContext = createContext<Served | undefined>(undefined)
