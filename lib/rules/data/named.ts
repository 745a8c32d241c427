import type { Rule } from '../../core/index.js'
import { contains } from '../checks/contains.js'
import { date } from '../checks/date.js'
import { email } from '../checks/email.js'
import { noneOf, oneOf, sameAs } from '../checks/equality.js'
import { file } from '../checks/file.js'
import { length } from '../checks/length.js'
import { number } from '../checks/number.js'
import { pattern } from '../checks/pattern.js'
import { absent, accepted, required } from '../checks/presence.js'
import { url } from '../checks/url.js'
import { alphanumeric } from '../formats/alphanumeric.js'
import { ascii } from '../formats/ascii.js'
import { base64 } from '../formats/base64.js'
import { cardNumber, type CardNumberOptions } from '../formats/card-number.js'
import { country } from '../formats/country.js'
import { countryCode } from '../formats/country-code.js'
import { digits } from '../formats/digits.js'
import { emoji } from '../formats/emoji.js'
import { iban } from '../formats/iban.js'
import { letters } from '../formats/letters.js'
import { mobilePhone } from '../formats/mobile-phone.js'
import { money } from '../formats/money.js'
import { personName } from '../formats/person-name.js'
import { phone } from '../formats/phone.js'
import { postalCode } from '../formats/postal-code.js'
import { routingNumber } from '../formats/routing-number.js'
import { streetLine } from '../formats/street-line.js'
import { username } from '../formats/username.js'
import { usState } from '../formats/us-state.js'
import { toDecimal } from '../reading/decimal.js'

type Named = readonly [least: number, most: number, build: (...args: string[]) => Rule]

function toNumber(text: string) {
  if (!toDecimal(text)) throw new TypeError(`"${text}" is no number.`)
  return Number(text)
}

const plain = (build: () => Rule): Named => [0, 0, build]
const optional = (build: (text?: string) => Rule): Named => [0, 1, build]
const numeric = (build: (value: number) => Rule): Named => [1, 1, (text) => build(toNumber(text))]
const some = (build: (list?: string[]) => Rule): Named => [
  0,
  Infinity,
  (...list) => build(list.length ? list : undefined),
]
const many = (build: (list: string[]) => Rule): Named => [1, Infinity, (...list) => build(list)]

/** The names that `parseRules` knows. `range` is what `min`, `max` and `between` measure with. */
export const namedRules = (range: typeof length | typeof number): Record<string, Named> => ({
  required: plain(required),
  absent: plain(absent),
  accepted: plain(accepted),
  min: numeric((min) => range({ min })),
  max: numeric((max) => range({ max })),
  between: [2, 2, (min, max) => range({ min: toNumber(min), max: toNumber(max) })],
  length: numeric((is) => length({ is })),
  matches: [1, 1, (path) => sameAs(path)],
  sameAs: [1, 1, (path) => sameAs(path)],
  equals: many((values) => oneOf(values)),
  oneOf: many((values) => oneOf(values)),
  noneOf: many((values) => noneOf(values)),
  pattern: many((parts) => pattern(new RegExp(parts.join(':'), 'u'))),
  contains: many((kinds) => contains(Object.fromEntries(kinds.map((kind) => [kind, true])))),
  number: plain(number),
  numeric: plain(number),
  integer: plain(() => number({ integer: true })),
  greaterThan: numeric((greaterThan) => number({ greaterThan })),
  lessThan: numeric((lessThan) => number({ lessThan })),
  multipleOf: numeric((multipleOf) => number({ multipleOf })),
  date: optional((format) => date({ format })),
  email: some((allowDomains) => email({ allowDomains })),
  url: some((protocols) => url({ protocols })),
  file: some((accept) => file({ accept })),
  maxSize: [1, 1, (maxSize) => file({ maxSize })],
  phone: plain(phone),
  mobilePhone: some((country) => mobilePhone({ country })),
  postalCode: optional((country) => postalCode({ country })),
  country: optional((locale) => country({ locale })),
  countryCode: plain(countryCode),
  usState: plain(usState),
  streetLine: plain(streetLine),
  money: [0, 2, (currency, locale) => money({ currency, locale })],
  cardNumber: some((brands) => cardNumber({ brands } as CardNumberOptions)),
  iban: some((countries) => iban({ countries })),
  routingNumber: plain(routingNumber),
  letters: optional((locale) => letters({ locale })),
  alphanumeric: optional((locale) => alphanumeric({ locale })),
  digits: plain(digits),
  ascii: plain(ascii),
  base64: plain(base64),
  username: plain(username),
  emoji: plain(emoji),
  personName: plain(personName),
})
