import type { IssueInput } from '../../core/index.js'

export const UNLABELLED = 'This field'
export const TOTAL = 'The total'

/** An issue whose English message is the field's label followed by `words`. */
export const fault = (code: string, words: string, params: IssueInput['params'] = {}) =>
  ({ code, params, message: ({ label }) => `${label || UNLABELLED} ${words}` }) satisfies IssueInput

export const invalid = () => fault('invalid', 'is not valid')

/** Exact, and without a separator in a year. */
export const figure = (value: number, locale = 'en') =>
  value.toLocaleString(locale, { maximumSignificantDigits: 21, useGrouping: 'min2' })

export const counted = (count: number, noun: string) =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`

export const alternatives = (items: readonly unknown[], locale = 'en') =>
  new Intl.ListFormat(locale, { type: 'disjunction' }).format(
    items.map((item) => (typeof item === 'number' ? figure(item, locale) : String(item))),
  )

/** "Contact must be A" and "Contact must be B" make "Contact must be A or must be B". */
export const eitherMessage = (messages: readonly string[], subject: string, locale = 'en') =>
  alternatives(
    [...new Set(messages)].map((message, index) =>
      index && message.startsWith(`${subject} `) ? message.slice(subject.length + 1) : message,
    ),
    locale,
  )
