import { formatPath, parsePath, type FormHandle, type Segment } from '../core/index.js'

export type IsSecret = (segments: readonly Segment[]) => boolean

/** Knows the form's own secrets, and what is at or beneath one of the patterns. */
export function secretsOf(form: FormHandle, patterns: readonly string[]): IsSecret {
  const parsed = patterns.map(parsePath)
  return (segments) =>
    parsed.some(
      (pattern) =>
        pattern.length <= segments.length &&
        pattern.every((part, i) => part === '*' || `${part}` === `${segments[i]}`),
    ) || form.isSecret(formatPath(segments))
}

export const MASK = '••••••'

/** No path goes deeper, so neither does a secret, and a cycle ends here. */
const MAX_DEPTH = 64

export const isContainer = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' &&
    !!value &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype))

export const childOf = (at: readonly Segment[], container: object, key: string) => [
  ...at,
  Array.isArray(container) ? Number(key) : key,
]

/** The texts of all the secrets in some patches, for `maskMessage`. */
export function secretTexts(patches: readonly (object | undefined)[], isSecret: IsSecret) {
  const texts = new Set<string>()
  const visit = (value: unknown, at: readonly Segment[], around: readonly unknown[]) => {
    if (typeof value === 'string' || typeof value === 'number') {
      if (value !== '' && isSecret(at)) texts.add(String(value))
    } else if (isContainer(value) && at.length < MAX_DEPTH && !around.includes(value)) {
      for (const key of Object.keys(value)) {
        if (key !== '__proto__') visit(value[key], childOf(at, value, key), [...around, value])
      }
    }
  }
  for (const [path, value] of patches.flatMap((patch) => Object.entries(patch ?? {}))) {
    visit(value, parsePath(path), [])
  }
  return [...texts]
}

/**
 * Hides the whole of a message that quotes a secret. To blank only the quote would give a short
 * secret away, by the letters missing from a known sentence; for the same reason the message of a
 * secret field is always hidden.
 */
export function maskMessage(path: string, message: string, texts: string[], isSecret: IsSecret) {
  const words = message.toLowerCase().split(/[^\p{L}\p{N}]+/u)
  const quotes = (text: string) =>
    text.length < 4 && /^[\p{L}\p{N}]+$/u.test(text)
      ? words.includes(text.toLowerCase())
      : message.toLowerCase().includes(text.toLowerCase())
  return isSecret(parsePath(path)) || texts.some(quotes) ? MASK : message
}
