import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { TEXT, unthrown } from '../define/options.js'
import { normalize } from '../reading/text.js'

/** The options of `letters` and `alphanumeric`. */
export interface AlphabetOptions<Data = Untyped> extends RuleOptions<Data> {
  /** Whose alphabet, such as `'de-DE'`, or `'any'` for every script. By default A to Z. */
  locale?: string
  /** Further characters to allow, such as `' -'`. */
  allow?: string
}

interface Alphabet {
  /** Throws for a locale that it does not know. */
  test(text: string, locale: never): boolean
  /** Finds a character that belongs in no script's alphabet. */
  foreign: RegExp
  /** What is allowed, in English: in A to Z, and elsewhere. */
  words: readonly [latin: string, other: string]
}

/** What `letters` and `alphanumeric` share. */
export function defineAlphabet(name: string, options: AlphabetOptions, alphabet: Alphabet): Rule {
  const isKnown = unthrown((locale) => locale === 'any' || alphabet.test('a', locale as never))
  checkRuleOptions(name, options, {
    locale: [isKnown, '"any", or a locale whose alphabet is known, such as "de-DE"'],
    allow: TEXT,
  })
  const { locale = 'en-US', allow = '' } = options
  const latin = locale.startsWith('en-')
  const extra = [...normalize(allow, 'NFC')].map((c) => `\\u{${c.codePointAt(0)!.toString(16)}}`)
  const allowed = new RegExp(`[${extra.join('')}]`, 'gu')
  return defineFormat(options, {
    test(text) {
      const rest = normalize(text, 'NFC').replace(allowed, '')
      return (
        !rest ||
        (locale === 'any' ? !alphabet.foreign.test(rest) : alphabet.test(rest, locale as never))
      )
    },
    issue: () =>
      fault(
        latin ? `${name}.latin` : name,
        `must contain only ${alphabet.words[latin ? 0 : 1]}${allow && `, or any of "${allow}"`}`,
        { locale, allow },
      ),
  })
}
