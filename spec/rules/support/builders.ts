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

const NO_RULES = /^(cleanText|createMessages|german|parse|format|rules)/

/** Every exported rule, so that a new one is covered without being listed. */
export const builders = Object.fromEntries(
  Object.entries<unknown>(rules)
    .filter(([name]) => !NO_RULES.test(name))
    .map(([name, build]) => [name, NEEDS[name] ?? build]),
)
