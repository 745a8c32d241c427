import type { Issue } from '../../core/index.js'
import { alternatives, figure } from '../define/english.js'

/** Text with `{placeholders}`, or one such text for each plural form of `params.count`. */
type Template = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>)

/** A function may choose a template, or give nothing to leave the issue to whatever comes next. */
export type Wording = Template | ((issue: Issue) => Template | undefined)

export type Values = Record<string, string | number | boolean>

/** What a message can show: simple values as they are, and lists as "a, b or c". */
export function valuesOf(params: Readonly<Record<string, unknown>>, locale: string): Values {
  const isSimple = (value: unknown): value is Values[string] =>
    ['string', 'number', 'boolean'].includes(typeof value)
  return Object.fromEntries(
    Object.entries(params).flatMap(([key, value]) => {
      if (isSimple(value)) return [[key, value]]
      return Array.isArray(value) && value.every(isSimple)
        ? [[key, alternatives(value, locale)]]
        : []
    }),
  )
}

/** React Native has no PluralRules. */
const pluralOf = (count: number, locale: string) =>
  Intl.PluralRules ? new Intl.PluralRules(locale).select(count) : count === 1 ? 'one' : 'other'

/** In one pass, so that braces in a label or a file's name stay as they are. */
export function fill(template: Template, values: Values, locale: string): string {
  const text =
    typeof template === 'string'
      ? template
      : (template[pluralOf(Number(values.count), locale)] ?? template.other)
  return text.replace(/\{(\w+)\}/g, (placeholder, key: string) => {
    const value = Object.hasOwn(values, key) ? values[key] : placeholder
    return typeof value === 'number' ? figure(value, locale) : String(value)
  })
}
