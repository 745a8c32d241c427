import type { IssueInput } from '../../core/index.js'

export const UNLABELLED = 'This field'
export const TOTAL = 'The total'

/** An issue whose English message is the field's label followed by `words`. */
export const fault = (code: string, words: string, params: IssueInput['params'] = {}) =>
  ({ code, params, message: ({ label }) => `${label || UNLABELLED} ${words}` }) satisfies IssueInput

export const invalid = () => fault('invalid', 'is not valid')

/** Making a formatter costs far more than a rule. On a server, locales come from requests. */
const formatters = /* @__PURE__ */ new Map<string, Intl.NumberFormat>()
const MOST_LOCALES = 100

/** Exact, and without a separator in a year. */
export function figure(value: number, locale = 'en') {
  if (!formatters.has(locale)) {
    if (formatters.size >= MOST_LOCALES) formatters.clear()
    const options = { maximumSignificantDigits: 21, useGrouping: 'min2' } as const
    formatters.set(locale, new Intl.NumberFormat(locale, options))
  }
  return formatters.get(locale)!.format(value)
}

export const counted = (count: number, noun: string) =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`

export function alternatives(items: readonly unknown[], locale = 'en') {
  const texts = items.map((item) =>
    typeof item === 'number' ? figure(item, locale) : String(item),
  )
  if (Intl.ListFormat) return new Intl.ListFormat(locale, { type: 'disjunction' }).format(texts)
  // React Native has no ListFormat, and so no word for "or" beyond the built-in languages.
  const or = { en: ' or ', de: ' oder ' }[locale.split('-')[0]!] ?? ', '
  return texts.length > 1 ? texts.slice(0, -1).join(', ') + or + texts.at(-1) : texts.join()
}

/** "Contact must be A" and "Contact must be B" make "Contact must be A or must be B". */
export const eitherMessage = (messages: readonly string[], subject: string, locale = 'en') =>
  alternatives(
    [...new Set(messages)].map((message, index) =>
      index && message.startsWith(`${subject} `) ? message.slice(subject.length + 1) : message,
    ),
    locale,
  )
