import * as rules from '../../../lib/rules/index.js'

const { email, number, oneOf, phone, required } = rules

/** How to build each rule that needs arguments. The last argument is for the common options. */
const NEEDS = {
  all: (options) => rules.all(email(), rules.ascii(), options),
  any: (options) => rules.any(email(), phone(), options),
  configure: (options) => rules.configure(email(), options),
  contains: (options) => rules.contains({ digit: 3, symbol: true, uppercase: true, ...options }),
  length: (options) => rules.length({ min: 2, max: 10_000_000, ...options }),
  noneOf: (options) => rules.noneOf(['~'], { ignoreCase: true, ...options }),
  oneOf: (options) => oneOf(['a', 'b'], { ignoreCase: true, ...options }),
  pattern: (options) => rules.pattern(/^[a-z]+$/, options),
  rule: (options) => rules.rule((text) => text === 'a', 'Enter a', options),
  sameAs: (options) => rules.sameAs('other', { ignoreCase: true, ...options }),
  sumOf: (options) => rules.sumOf(['other'], number({ max: 1 }), options),
  when: (options) => rules.when('other', required(), email(), options),
}

const NO_RULES = /^(createMessages|german|parse|format|rules)/

/** Every exported rule, so that a new one is covered without being listed. */
export const builders = Object.fromEntries(
  Object.entries<unknown>(rules)
    .filter(([name]) => !NO_RULES.test(name))
    .map(([name, build]) => [name, NEEDS[name] ?? build]),
)

/** Those, and the options that take another way through the text. */
export const everyRule = {
  ...Object.fromEntries(Object.entries(builders).map(([name, build]) => [name, build({})])),
  'number with steps': number({ min: -5, multipleOf: 0.3, odd: true }),
  'date with a format': rules.date({ format: 'd/m/yy', min: 'today' }),
  'letters of any script': rules.letters({ locale: 'any', allow: ' -' }),
  'alphanumeric in German': rules.alphanumeric({ locale: 'de-DE' }),
  'url with domains': rules.url({ denyDomains: ['*.a*.com'], port: 'forbidden', tld: 'required' }),
  'base64 for URLs': rules.base64({ urlSafe: true }),
}
