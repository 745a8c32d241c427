import isPostalCode, { locales } from 'validator/lib/isPostalCode.js'
import type { Rule, RuleContext } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { either, FUNCTION } from '../define/options.js'
import { plainCode } from '../reading/text.js'
import { defaultOf } from './commonjs.js'

/** The options of `postalCode`. */
export interface PostalCodeOptions<Data = Untyped> extends RuleOptions<Data> {
  /** A two-letter country code, or a function that reads it from another field. */
  country?: string | ((context: RuleContext) => unknown)
}

const ANYWHERE = /^(?=.*\d)(?=.{3})[a-z\d]+([ -][a-z\d]+){0,2}$/i

const known = (country: unknown) =>
  locales.find((code) => typeof country === 'string' && code === country.toUpperCase())

/** The prefixes that are in use beside a country's own code, as in `L-2449`. */
const PREFIXES: Partial<Record<string, string>> = {
  AT: 'A',
  BE: 'B',
  DE: 'D',
  ES: 'E',
  FI: 'FIN',
  FR: 'F',
  HU: 'H',
  IT: 'I',
  LI: 'FL',
  LU: 'L',
  NO: 'N',
  PT: 'P',
  SE: 'S',
}

/** Where people group a code that the package knows only in one piece. */
const GROUPED: Partial<Record<string, RegExp>> = {
  FR: /^\d\d \d{3}$/,
  IN: /^\d{3}[ -]\d{3}$/,
  IR: /^\d{5}[ -]\d{5}$/,
  KR: /^\d{3}-\d{3}$/,
  RU: /^\d{3} \d{3}$/,
  TW: /^\d{3}[ -]\d{2,3}$/,
}

/** The package knows one spelling of each code. These differ from the text in prefix or separator. */
function spellingsOf(text: string, country: string): string[] {
  const bare = text.replace(
    new RegExp(`^(${country}|${PREFIXES[country] ?? country})[ -]?(?=\\d)`),
    '',
  )
  const joined = bare.replace(/[ -]/, '')
  const at = bare.search(/[ -]/)
  const cuts = at < 0 ? Array.from(bare, (_, i) => i) : [at]
  const separated = cuts.flatMap((i) =>
    [' ', '-'].map((sign) => joined.slice(0, i) + sign + joined.slice(i)),
  )
  const grouped = GROUPED[country]?.test(bare) ? [joined] : []
  return [text, bare, country + bare, `${country}-${bare}`, ...separated, ...grouped]
}

/**
 * A country's postal code. Where no country is given or known, anything shaped like one.
 *
 * @example
 * postalCode({ country: (context) => context.get('country') })
 */
export function postalCode<Data = Untyped>(
  options: PostalCodeOptions<Data> = {},
): Rule<Untyped, Data> {
  checkRuleOptions('postalCode', options, {
    country: either(
      [(value) => !!known(value), 'the code of a country whose postal codes are known'],
      FUNCTION,
    ),
  })
  const { country } = options
  return defineFormat(options, {
    longest: 16,
    plain: (text) =>
      plainCode(text)
        .replace(/\p{Zs}/gu, ' ')
        .replace(/^〒 ?/, ''),
    test(typed, context) {
      const text = typed.toUpperCase()
      const code = known(typeof country === 'function' ? country(context) : country)
      // The package takes the first half of a British postcode for a whole one.
      if (
        !ANYWHERE.test(text) ||
        (!code && text.length > 12) ||
        (code === 'GB' && !/\d[A-Z]{2}$/.test(text))
      )
        return false
      return !code || spellingsOf(text, code).some((one) => defaultOf(isPostalCode)(one, code))
    },
    stray: /[^a-z\d\p{Zs}-]/iu,
    issue: () => fault('postalCode', 'must be a postal code'),
  })
}
