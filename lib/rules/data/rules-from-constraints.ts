import type { Rule } from '../../core/index.js'
import { demand, OBJECT, refuse, TEXT } from '../define/options.js'
import { date } from '../checks/date.js'
import { email } from '../checks/email.js'
import { length } from '../checks/length.js'
import { number } from '../checks/number.js'
import { pattern } from '../checks/pattern.js'
import { required } from '../checks/presence.js'
import { url } from '../checks/url.js'
import { explain } from './explain.js'

/** The constraints of one property in a JaRB document. */
interface Property {
  /** Adds `required()`. */
  required?: boolean | null
  /** The least length of a text, in UTF-16 units. */
  minimumLength?: number | null
  /** The greatest length of a text, in UTF-16 units. */
  maximumLength?: number | null
  /** The least number that passes. */
  min?: number | null
  /** The greatest number that passes. */
  max?: number | null
  /** A Java regular expression, which the whole text must match. */
  pattern?: string | null
  /** The most digits after the decimal point. */
  fractionLength?: number | null
  /** `'number'`, `'email'`, `'url'` and `'date'` each add the rule of that name. */
  types?: readonly string[] | null
  /** A whole-number type, such as `java.lang.Integer`, lets only integers pass. */
  javaType?: string | null
  /** Not used. */
  name?: string | null
  /** Not used. */
  radix?: number | null
}

/** What JaRB publishes of a Java server's constraints, by entity and property. */
export type ConstraintsDocument = Readonly<
  Record<string, Readonly<Record<string, Property | null>> | null>
>

const WHOLE = /^(java\.(lang|math)\.)?(byte|short|int|integer|long|biginteger)$/i

/** Java's pattern must match the whole text, and may escape what JavaScript's `u` mode may not. */
function fromJava(java: string): RegExp {
  const [, flags = '', body = ''] = /^(?:\(\?([is]+)\))?([^]*)$/.exec(java)!
  if (/\[[^\]]*&&/.test(body)) throw new TypeError('JavaScript has no "&&" in a character class.')
  const source = body.replace(/\\([^])/g, (escape, character: string) => {
    if (character === 'A') return '^'
    if (/[zZ]/.test(character)) return '$'
    return /[ -/:-@[-`{-~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape
  })
  // Without `u`, `[\w-.]` is allowed, as in Java; but an unknown escape would be read as a letter.
  const unicode = /\\[^dDwWsSbBtnrfxuk\d]|[^\0-\uffff]/u.test(source) ? 'u' : ''
  return new RegExp(`^(?:${source})$`, flags + unicode)
}

function rulesOf(property: Property): Rule[] {
  const given = Object.fromEntries(Object.entries(property).filter(([, value]) => value !== null))
  const {
    minimumLength,
    maximumLength,
    min,
    max,
    fractionLength,
    types = [],
    javaType = '',
    ...rest
  } = given as { [Key in keyof Property]: NonNullable<Property[Key]> }
  if (!Array.isArray(types)) throw new TypeError('"types" must be a list.')
  const is = (...names: string[]) => names.some((name) => types.includes(name))
  const integer = WHOLE.test(javaType)
  const numeric = is('number') || integer || (min ?? max) !== undefined
  // For other types, the lengths are those of the database column, not of what is typed.
  const textual =
    is('text') || !(numeric || is('boolean', 'date', 'time', 'datetime', 'datetime-local'))
  const rules = [
    rest.required && required(),
    textual &&
      (minimumLength ?? maximumLength) !== undefined &&
      length({ min: minimumLength, max: maximumLength, unit: 'utf16' }),
    (numeric || !!fractionLength) && number({ min, max, integer, decimals: fractionLength }),
    is('email') && email(),
    is('url') && url(),
    is('date') && !is('time', 'datetime', 'datetime-local', 'date-time') && date(),
    rest.pattern && pattern(fromJava(rest.pattern)),
  ]
  return rules.filter((rule) => !!rule)
}

/**
 * The rules of one entity in a JaRB document. While the document has not arrived, there are none.
 *
 * @example
 * <Validator rules={rulesFromConstraints(query.data, 'User')}>…</Validator>
 */
export function rulesFromConstraints(
  document: ConstraintsDocument | null | undefined,
  entity: string,
): Record<string, Rule[]> {
  const name = 'rulesFromConstraints'
  demand(name, 'the entity', entity, TEXT)
  if (document == null) return {}
  demand(name, 'the document', document, OBJECT)
  if (!Object.hasOwn(document, entity)) {
    refuse(name, `there is no entity "${entity}" among [${Object.keys(document).join(', ')}]`)
  }
  const properties = document[entity] ?? {}
  demand(name, `"${entity}"`, properties, OBJECT)
  return Object.fromEntries(
    Object.entries(properties).map(([path, property]) => {
      demand(name, `"${entity}.${path}"`, property ?? {}, OBJECT)
      return [path, explain(name, `${entity}.${path}`, () => rulesOf(property ?? {}))]
    }),
  )
}
