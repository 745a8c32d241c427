import { CountryCodes } from 'validator/lib/isISO31661Alpha2.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { LOCALE, refuse } from '../define/options.js'
import { foldName } from '../reading/text.js'

/** The options of `country`. */
export interface CountryOptions<Data = Untyped> extends RuleOptions<Data> {
  /** The language of the names. By default English. */
  locale?: string
}

/** English names in wide use that `Intl` does not give. */
const ALSO = `United States of America, USA, Great Britain, Czech Republic, Turkey, Türkiye,
  Ivory Coast, Cabo Verde, East Timor, Myanmar, Burma, Macau, Russian Federation, Republic of Korea,
  Democratic Republic of the Congo, Republic of the Congo, Vatican, Holy See, UAE`

const keyOf = (name: string) =>
  foldName(name.replace(/\bst\b/gi, 'saint').replace(/\b(and|the)\b/gi, ''))

const namesByLocale = /* @__PURE__ */ new Map<string, Set<string>>()

function namesIn(locale: string) {
  if (!namesByLocale.has(locale)) {
    const names = (['long', 'short'] as const).flatMap((style) => {
      const regions = new Intl.DisplayNames(locale, { type: 'region', style })
      return [...CountryCodes, 'XK'].map((code) => regions.of(code)!)
    })
    if (/^en\b/i.test(locale)) names.push(...ALSO.split(','))
    namesByLocale.set(locale, new Set(names.map(keyOf)))
  }
  return namesByLocale.get(locale)!
}

/**
 * The name of a country, whatever its case, accents and punctuation.
 *
 * @example
 * country({ locale: 'de' }) // Österreich
 */
export function country<Data = Untyped>(options: CountryOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('country', options, { locale: LOCALE })
  if (!Intl.DisplayNames) {
    refuse(
      'country',
      'this platform has no Intl.DisplayNames. Load the polyfill @formatjs/intl-displaynames',
    )
  }
  return defineFormat(options, {
    longest: 100,
    test: (text) => namesIn(options.locale ?? 'en').has(keyOf(text)),
    stray: /[\d\p{S}]/u,
    issue: () => fault('country', 'must be the name of a country'),
  })
}
