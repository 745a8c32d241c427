import { ANY, covers, overlaps, parsePattern, type Pattern, type Segment } from '../data/path.js'
import { isContainer, keysOf, own } from '../data/value.js'
import type { Effect } from './effects.js'

export interface Protection {
  /** Patterns of the values that may not change. It wins over `allow`. */
  deny?: readonly string[]
  /** Patterns of the values that may change. Everything else is protected. */
  allow?: readonly string[]
  /**
   * Whether a row that contains a protected value may be removed. By default it may not: the
   * value would be gone.
   */
  allowRemove?: boolean
}

function parseAll(name: string, patterns: readonly string[] | undefined) {
  if (patterns === undefined || Array.isArray(patterns)) return patterns?.map(parsePattern)
  throw new TypeError(`A guard's ${name} must be a list of patterns, such as ['user.role'].`)
}

const isOpaque = (value: unknown) => typeof value === 'object' && !!value && !isContainer(value)

/** Whether something matches `pattern` inside `value`. What cannot be looked into is taken to. */
function contains(value: unknown, [part, ...rest]: Pattern): boolean {
  if (part === undefined) return value !== undefined
  if (isOpaque(value) || typeof value === 'function') return true
  return (part === ANY ? keysOf(value) : [part]).some((key) => contains(own(value, key), rest))
}

export function protectionOf(options: Protection) {
  const deny = parseAll('deny', options.deny) ?? []
  const allow = parseAll('allow', options.allow)
  const isDenied = (segments: readonly Segment[]) =>
    deny.some((pattern) => covers(pattern, segments))
  const isOutside = (segments: readonly Segment[], test: typeof covers) =>
    !!allow && !allow.some((pattern) => test(pattern, segments))

  return {
    /** A container stays unlocked while something in it may change. */
    locks: (segments: readonly Segment[]) => isDenied(segments) || isOutside(segments, overlaps),

    forbids({ segments, from, to, kind, shifted }: Effect): boolean {
      if (kind === 'removal' && options.allowRemove) return false
      if (isDenied(segments)) return true
      const depth = segments.length
      const beneath = (patterns: readonly Pattern[]) =>
        patterns.filter((pattern) => pattern.length > depth && overlaps(pattern, segments))
      if (kind !== 'shape') {
        const hidden = (pattern: Pattern) =>
          [from, to].some((value) => contains(value, pattern.slice(depth)))
        return beneath(deny).some(hidden) || isOutside(segments, covers)
      }
      if (isOutside(segments, overlaps)) return true
      // A pattern that names an index is about that place, whichever row stands there.
      return !!shifted?.some(
        (index) =>
          beneath(deny).some((pattern) => `${pattern[depth]}` === `${index}`) ||
          (isOutside(segments, covers) &&
            !beneath(allow!).some((pattern) => pattern[depth] === ANY)),
      )
    },
  }
}
