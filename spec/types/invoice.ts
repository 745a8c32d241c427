/** Like a dayjs: a class with methods. */
export declare class Day {
  year: number
  isSame(other: Day): boolean
  toDate(): Date
  format(template?: string): string
}

export interface Line {
  id: number
  text: string
  qty: number
  amount: number
  tags: string[]
}

export interface Invoice {
  email: string
  note?: string
  total: number
  paid: boolean
  status: 'draft' | 'sent'
  days: (1 | 2 | 3)[]
  due: Day
  scan: File | null
  address?: { city: string; zip: number }
  payment: { method: 'card'; number: string } | { method: 'bank'; iban: string }
  lines: Line[]
  rates: Record<string, { on: boolean }>
}
