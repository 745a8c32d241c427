import type { Issue, Messages } from '../../core/index.js'
import { eitherMessage, TOTAL, UNLABELLED } from '../define/english.js'
import {
  checkOptions,
  demand,
  either,
  FUNCTION,
  LOCALE,
  OBJECT,
  TEXT,
  type Expectation,
} from '../define/options.js'
import { fill, valuesOf, type Values, type Wording } from './template.js'

/**
 * Wordings by issue code. `label.none` is what `{label}` says for a field that has no label, and
 * `label.sum` for the total of `sumOf`. `cause.<name>` is tried first for an issue with a `cause`.
 */
export type Catalogue = Readonly<Record<string, Wording | undefined>>

/** The options of `createMessages`. */
export interface MessagesOptions {
  /**
   * The language for plurals, numbers and lists, such as `'pl'`. By default that of `base`, or
   * English.
   */
  locale?: string
  /** The wording for each issue code, such as `{ required: '{label} is missing' }`. */
  catalogue?: Catalogue
  /**
   * Your i18n library's lookup, which is asked before `catalogue`. The key is `prefix + code`, a
   * label, or a rule's own `message`. Return nothing, or the key, where there is no translation.
   */
  translate?: (key: string, values: Values) => string | null | undefined
  /** Goes before a code in the keys for `translate`. By default `'validation.'`. */
  prefix?: string
  /**
   * The messages for every code that is left, such as `german`. By default, the built-in English.
   */
  base?: Messages
}

const WORDING: Expectation = /* @__PURE__ */ either(TEXT, FUNCTION, [
  (value) => OBJECT[0](value) && TEXT[0]((value as { other?: unknown }).other),
  'plural forms that include "other"',
])

/** Lets a catalogue say `{label}` in the language of its base. */
const subjects = /* @__PURE__ */ new WeakMap<Messages, (issue: Issue) => string>()

const swapStart = (text: string, from: string, to: string) =>
  text.startsWith(`${from} `) ? to + text.slice(from.length) : text

/**
 * Makes the `messages` of a form or a request.
 *
 * @example
 * createMessages({
 *   locale: 'nb',
 *   catalogue: { 'label.none': 'Feltet', required: '{label} må fylles ut' },
 * })
 */
export function createMessages(options: MessagesOptions = {}): Messages {
  checkOptions('createMessages', options, {
    locale: LOCALE,
    catalogue: OBJECT,
    translate: FUNCTION,
    prefix: [(value) => typeof value === 'string', 'text'],
    base: FUNCTION,
  })
  const { base, locale = base?.locale ?? 'en', translate, prefix = 'validation.' } = options
  const catalogue = new Map(Object.entries(options.catalogue ?? {}))
  for (const [code, wording] of catalogue) {
    if (wording !== undefined) demand('createMessages', `"${code}"`, wording, WORDING)
  }

  function ask(key: string, values: Values = {}) {
    const text = translate?.(key, values)
    // i18next answers a key that it lacks with what follows the colon, as in `hh:mm`, and one that
    // names a group of keys with an object or a complaint.
    if (typeof text !== 'string' || /^key '.*' returned an object instead of string/.test(text))
      return
    const isEcho = text === key || (key.includes(':') && text === key.split(':').slice(1).join('.'))
    return text && !isEcho ? text : undefined
  }

  function lookUp(code: string, issue: Issue, values: Values) {
    const translated = ask(prefix + code, values)
    if (translated) return translated
    const wording = catalogue.get(code)
    const template = typeof wording === 'function' ? wording(issue) : wording
    return template && fill(template, values, locale)
  }

  const englishSubject = ({ label, params }: Issue) =>
    'sum' in params ? TOTAL : label || UNLABELLED
  const inherited = (base && subjects.get(base)) ?? englishSubject

  function subjectOf(issue: Issue) {
    const code = 'sum' in issue.params ? 'label.sum' : !issue.label && 'label.none'
    return (code && lookUp(code, issue, {})) || inherited(issue)
  }

  function withLabels(issue: Issue): Issue {
    const { label, params } = issue
    const { otherLabel } = params
    return {
      ...issue,
      label:
        label && (ask(label) ?? issue.labels?.map((part) => ask(part) ?? part).join(' ') ?? label),
      // A base would put the label together again from its untranslated parts.
      labels: undefined,
      params:
        typeof otherLabel === 'string'
          ? { ...params, otherLabel: ask(otherLabel) ?? otherLabel }
          : params,
    }
  }

  function wordAlternatives(given: Issue, subject: string) {
    const { issues, sum } = given.params
    if (given.code !== 'any' || !Array.isArray(issues)) return undefined
    const worded = (issues as Issue[]).map((inner) => {
      const params = sum === undefined ? inner.params : { ...inner.params, sum }
      const issue = { ...given, ...inner, params }
      issue.message = swapStart(inner.message, UNLABELLED, englishSubject(issue))
      return messages(issue) ?? issue.message
    })
    return eitherMessage(worded, subject, locale)
  }

  const messages: Messages = (given) => {
    const issue = withLabels(given)
    const subject = subjectOf(issue)
    const values = { ...valuesOf(issue.params, locale), label: subject }
    if (issue.custom) return ask(issue.message, values) ?? base?.(issue)
    const { cause } = issue.params
    const worded =
      (typeof cause === 'string' && lookUp(`cause.${cause}`, issue, values)) ||
      lookUp(issue.code, issue, values) ||
      wordAlternatives(given, subject)
    if (worded) return worded
    const based = base?.(issue)
    if (based) return swapStart(based, inherited(issue), subject)
    // The English was put together before the labels were translated.
    const [before, after] = [given, issue].map(({ params }) => String(params.otherLabel))
    const english = swapStart(
      issue.message,
      englishSubject(given),
      issue.label ? subject : englishSubject(issue),
    )
    return english.endsWith(` ${before}`) ? english.slice(0, -before!.length) + after : english
  }
  subjects.set(messages, subjectOf)
  return Object.assign(messages, { locale })
}
