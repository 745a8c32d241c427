import { quote, Refusal } from './limits.js'

/** What the name of a marker starts with. lib/inputs/marker.tsx posts them. */
export const MARKER = '$formular:'

/** React adds fields of its own to the post of a server action. */
export const isReacts = (name: string) => name.startsWith('$ACTION')

export type MarkedType = 'string' | 'number' | 'boolean' | 'date' | 'file' | 'json' | 'moment'

/** What the page says of one field. Anyone can forge it, so it only ever fills in what is unknown. */
export interface Marks {
  type?: MarkedType
  locale?: string
  /** A control was there that posts nothing when it is empty. */
  shown?: boolean
  /** It offers options, of which one may be chosen, or several. */
  choice?: boolean
  list?: boolean
  /** Its name ends in `[]`. */
  bracketed?: boolean
  /** The length of a list of rows. */
  rows?: number
  secret?: boolean
  /** A one-line input showed text that has line breaks, which the browser dropped. */
  line?: boolean
  /** The value that the form held, from a page with JavaScript. */
  held?: unknown
  /** The posted text spells that value, so the order of a list counts. */
  exact?: boolean
  /** That value is `null`. */
  cleared?: boolean
}

const SPELLING =
  /^(?:(boolean|date|file|secret|line)|(number):([\w-]{2,50})|(rows):(\d{1,15})|(choice|list):(string|number|boolean|file|json))$/

function isLocale(tag: string) {
  try {
    return !!Intl.getCanonicalLocales(tag)
  } catch {
    return false
  }
}

function readHeld(text: unknown): Marks | undefined {
  const [start, kind] = (typeof text === 'string' && /^(value|moment):/.exec(text)) || []
  try {
    const held: unknown = start && JSON.parse((text as string).slice(start.length))
    return start ? { held, ...(kind === 'moment' && { type: kind }) } : undefined
  } catch {
    return undefined
  }
}

export function readMarker(name: string, text: unknown): Marks {
  const held = readHeld(text)
  if (held) return held
  const [, kind, detail] = (typeof text === 'string' && SPELLING.exec(text)?.filter(Boolean)) || []
  const type = detail as MarkedType
  switch (kind) {
    case 'secret':
    case 'line':
      return { [kind]: true }
    case 'date':
    case 'file':
      return { type: kind }
    case 'boolean':
      return { type: kind, shown: true }
    case 'rows':
      return { rows: Number(detail) }
    case 'choice':
    case 'list':
      // An option's number is spelt as JavaScript spells it, whatever the page's language.
      return { type, locale: 'en', shown: type !== 'file', [kind]: true }
    case 'number':
      if (isLocale(detail!)) return { type: kind, locale: detail }
  }
  throw new Refusal(
    'body.marker',
    `The hidden field ${quote(name)} has a value that no input posts.`,
  )
}
