import {
  accepted,
  contains,
  digits,
  email,
  length,
  required,
  rule,
  sameAs,
  username,
} from 'react-formular/rules'

/** Stands in for a `fetch` that is given the signal. */
async function isFree(name: string, signal: AbortSignal) {
  await new Promise((resolve) => setTimeout(resolve, 500))
  signal.throwIfAborted()
  return !['admin', 'root', 'support'].includes(name.toLowerCase())
}

export const labels = {
  name: 'User name',
  email: 'Work email',
  password: 'Password',
  again: 'Password confirmation',
  pin: 'Support PIN',
}

export const rules = {
  name: [
    required(),
    username(),
    // Asked only once the rules above pass, and the typing has paused.
    rule((name, { signal }) => isFree(name, signal), 'That name is taken', { debounce: 300 }),
  ],
  email: [required(), email()],
  password: [required(), length({ min: 8 })],
  // Having read the password, it runs again when that changes.
  again: sameAs('password'),
  pin: [required(), length({ is: 6 })],
  terms: accepted({ message: 'Accept the terms to go on' }),
}

/** A warning stops neither the commit nor the submit. */
export const warnings = {
  password: contains({ symbol: true, message: 'A symbol would make it stronger' }),
}

/** A keystroke that breaks one of these is blocked. */
export const constraints = { pin: [digits(), length({ max: 6 })] }
