// What every form is asked to do, and how the benchmark sees that it did.

export const MESSAGE = 'Leave out the exclamation mark'

export const rule = (value: string) => (value?.includes('!') ? MESSAGE : undefined)

export const each = (names: string[], value) =>
  Object.fromEntries(names.map((name) => [name, value]))

export function expectSame(what: string, actual: unknown, expected: unknown) {
  if (actual === expected) return
  throw new Error(`${what} is ${JSON.stringify(actual)}, and not ${JSON.stringify(expected)}.`)
}

let keys = 0

/** Valid, and unlike any text before it. */
export const nextText = () => `text ${keys++}`
