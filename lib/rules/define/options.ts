/** What an option must be: a test, and the words for it in an error. */
export type Expectation = readonly [test: (value: unknown) => boolean, words: string]

export type Expectations<Options> = { readonly [Key in keyof Options]-?: Expectation }

export const FLAG: Expectation = [(value) => typeof value === 'boolean', 'true or false']
export const TEXT: Expectation = [(value) => typeof value === 'string' && !!value, 'text']
export const FUNCTION: Expectation = [(value) => typeof value === 'function', 'a function']
export const OBJECT: Expectation = [
  (value) => Object.prototype.toString.call(value) === '[object Object]',
  'an object',
]
export const COUNT: Expectation = [
  (value) => Number.isInteger(value) && (value as number) >= 0,
  'a whole number, 0 or more',
]

/** A test of text that passes if `attempt` takes it without throwing. */
export const unthrown = (attempt: (text: string) => unknown) => (value: unknown) => {
  try {
    if (TEXT[0](value)) attempt(value as string)
    return TEXT[0](value)
  } catch {
    return false
  }
}

export const LOCALE: Expectation = [
  /* @__PURE__ */ unthrown((tag) => Intl.getCanonicalLocales(tag)),
  'a language tag such as "de-CH"',
]

export const either = (...choices: Expectation[]): Expectation => [
  (value) => choices.some(([test]) => test(value)),
  choices.map(([, words]) => words).join(', or '),
]

export const among = (choices: readonly string[]): Expectation => [
  (value) => choices.includes(value as string),
  `one of ${choices.join(', ')}`,
]

export const listOf = ([test, words]: Expectation): Expectation => [
  (value) => Array.isArray(value) && value.length > 0 && value.every((item) => test(item)),
  `a list of at least one item, each ${words}`,
]

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (typeof value === 'function') return 'a function'
  if (OBJECT[0](value)) return 'an object'
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

export function refuse(name: string, reason: string): never {
  throw new TypeError(`${name}(): ${reason}.`)
}

export function demand(name: string, what: string, value: unknown, [test, words]: Expectation) {
  if (!test(value)) refuse(name, `${what} must be ${words}, but got ${show(value)}`)
}

export function checkOptions(name: string, options: object, known: Record<string, Expectation>) {
  demand(name, 'the options', options, OBJECT)
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(known, key)) {
      refuse(name, `there is no option "${key}". The options are ${Object.keys(known).join(', ')}`)
    }
    if (value !== undefined) demand(name, `"${key}"`, value, known[key]!)
  }
}

/** Refuses a pair of limits that nothing lies between. */
export function checkOrder<Limit extends number | string>(
  name: string,
  limits: Partial<Record<string, Limit>>,
  [low, high]: readonly [string, string],
  strict = false,
) {
  const [from, to] = [limits[low], limits[high]]
  if (from === undefined || to === undefined || from < to || (from === to && !strict)) return
  refuse(name, `no value can meet both "${low}" (${from}) and "${high}" (${to})`)
}
