export type { RuleOptions } from './define/rule.js'

export { contains, type ContainsOptions } from './checks/contains.js'
export { date, type DateOptions } from './checks/date.js'
export { email, type EmailOptions } from './checks/email.js'
export { noneOf, oneOf, sameAs, type EqualityOptions } from './checks/equality.js'
export { file, type FileOptions } from './checks/file.js'
export { length, type LengthOptions } from './checks/length.js'
export { number, type NumberOptions } from './checks/number.js'
export { pattern, type PatternOptions } from './checks/pattern.js'
export { absent, accepted, required, type PresenceOptions } from './checks/presence.js'
export { url, type UrlOptions } from './checks/url.js'
export { formatDate, parseDate } from './reading/day.js'

export { all } from './combinators/all.js'
export { any } from './combinators/any.js'
export {
  configure,
  rule,
  type ConfigureOptions,
  type PredicateOptions,
} from './combinators/rule.js'
export { sumOf } from './combinators/sum-of.js'
export { when } from './combinators/when.js'

export type { AlphabetOptions } from './formats/alphabet.js'
export { alphanumeric } from './formats/alphanumeric.js'
export { ascii } from './formats/ascii.js'
export { base64, type Base64Options } from './formats/base64.js'
export { cardNumber, type CardNumberOptions } from './formats/card-number.js'
export { country, type CountryOptions } from './formats/country.js'
export { countryCode, type CountryCodeOptions } from './formats/country-code.js'
export { digits } from './formats/digits.js'
export { emoji } from './formats/emoji.js'
export { iban, type IbanOptions } from './formats/iban.js'
export { letters } from './formats/letters.js'
export { mobilePhone, type MobilePhoneOptions } from './formats/mobile-phone.js'
export { money, type MoneyOptions } from './formats/money.js'
export { personName } from './formats/person-name.js'
export { phone, type PhoneOptions } from './formats/phone.js'
export { postalCode, type PostalCodeOptions } from './formats/postal-code.js'
export { routingNumber } from './formats/routing-number.js'
export { streetLine } from './formats/street-line.js'
export { username } from './formats/username.js'
export { usState, type UsStateOptions } from './formats/us-state.js'

export { parseRules, type ParseRulesOptions } from './data/parse-rules.js'
export { rulesByName, type RulesByNameOptions } from './data/rules-by-name.js'
export { rulesFromConstraints, type ConstraintsDocument } from './data/rules-from-constraints.js'

export { cleanText } from './clean-text.js'

export { createMessages, type Catalogue, type MessagesOptions } from './messages/create-messages.js'
export { german } from './messages/german.js'
