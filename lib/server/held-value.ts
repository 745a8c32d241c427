import type { Segment } from '../core/data/path.js'
import { isContainer, isList } from '../core/data/value.js'
import { Fault, kindOf, parseWith } from './convert.js'
import type { MarkedType, Marks } from './markers.js'
import type { Settings } from './options.js'

/**
 * Puts the value that the page held in the place of what its control posted. It becomes text again,
 * so that it is read like any other, by the server's own types first.
 */
export function applyHeldValue(node: { marks?: Marks; values?: unknown[] }) {
  const { held: value, secret, locale, type: marked } = node.marks!
  const members = isList(value) ? value : [value]
  const [only = 'json', ...others] = new Set(members.map((member) => typeof member))
  const type = (
    !others.length && /^(string|number|boolean)$/.test(only) ? only : 'json'
  ) as MarkedType
  const marks: Marks = { secret, type, locale: 'en', exact: true }
  if (isList(value)) Object.assign(marks, { list: true, shown: true })
  if (value === null) Object.assign(marks, { type: marked, cleared: true })
  // Text in a number's field is what the person typed, in the language of the page.
  if (typeof value === 'string')
    Object.assign(marks, { locale, type: marked === 'moment' || marked === 'date' ? marked : type })
  const spell = (member: unknown) => (type === 'json' ? JSON.stringify(member) : String(member))
  node.values = value === null ? [''] : members.map(spell)
  node.marks = marks
}

/** Holds the parts of an object or list to `types`: a function there reads its part, and a wrong type is refused. */
export function withTypes(settings: Settings, at: readonly Segment[], value: unknown): unknown {
  if (!isContainer(value)) return value
  const parts = Object.entries(value).map(([key, part]) => {
    const here = [...at, isList(value) ? +key : key]
    const [declared, parser] = [settings.typeAt(here), settings.parserAt(here)]
    if (parser && isText(part)) return [key, parseWith(parser, `${part}`)] as const
    const kind = isList(part) ? 'list' : kindOf(part)
    const isDay = declared === 'date' && /^\d{4}-\d\d-\d\d$/.test(part as string)
    if (declared && kind && kind !== declared && !(isDay && kind === 'string'))
      throw new Fault('invalid', 'has the wrong type')
    return [key, withTypes(settings, here, part)] as const
  })
  return isList(value) ? parts.map(([, part]) => part) : Object.fromEntries(parts)
}

/** What a function in `types` is given, as text. JSON may spell a decimal as a number. */
export const isText = (value: unknown) => typeof value === 'string' || typeof value === 'number'
