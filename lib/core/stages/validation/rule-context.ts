import {
  ANY,
  extendPath,
  formatPath,
  parsePath,
  parsePattern,
  toSegment,
  type Pattern,
  type Segment,
} from '../../data/path.js'
import { keysOf, own } from '../../data/value.js'
import { abortedSignal } from '../abort.js'
import type { Rule, RuleContext } from '../rule.js'

/** With `pattern`, only the matches of that inside the value at `path` are wanted. */
type Read = (path: string, pattern?: Pattern) => unknown

export interface Surroundings {
  /** Every value that the rule gets comes through here, which for an async rule may be at any time. */
  read: Read
  signal(): AbortSignal
  labelOf?(path: string): string | undefined
  rulesOf(pattern: Pattern): readonly Rule[]
  typing?: boolean
}

/** A class, as an object literal with getters is slow to make, and a keystroke makes one per rule. */
export class FieldContext implements RuleContext {
  readonly typing: boolean
  readonly #surroundings: Surroundings

  constructor(
    readonly path: string,
    surroundings: Surroundings,
  ) {
    this.typing = !!surroundings.typing
    this.#surroundings = surroundings
  }

  get = (other: string) => readPattern(localise(other, this.path), this.#surroundings.read)

  labelOf = (other: string) =>
    this.#surroundings.labelOf?.(formatPath(localise(other, this.path).map((part) => part ?? '*')))

  rulesOf(other: string) {
    return this.#surroundings.rulesOf(localise(other, this.path))
  }

  get data() {
    return dataThrough(this.#surroundings.read)
  }

  get signal() {
    return this.#surroundings.signal()
  }
}

/** Replaces each `*` of a pattern that lies on the way to `path`. */
export function localise(pattern: string, path: string): Pattern {
  const segments = parsePath(path)
  let onTheWay = true
  return parsePattern(pattern).map((part, i) => {
    onTheWay &&= i < segments.length && (part === ANY || `${part}` === `${segments[i]}`)
    return onTheWay ? segments[i]! : part
  })
}

/** With a `*`, it reads the whole container, since new rows change the answer too. */
function readPattern(pattern: Pattern, read: Read): unknown {
  const star = pattern.indexOf(ANY)
  if (star < 0) return read(formatPath(pattern as Segment[]))
  let matches = [read(formatPath(pattern.slice(0, star) as Segment[]), pattern)]
  for (const part of pattern.slice(star)) {
    matches = matches.flatMap((value) =>
      (part === ANY ? keysOf(value) : [part]).map((key) => own(value, key)),
    )
  }
  return matches
}

/** Looks like the scope's data, but reads each top-level value only when it is asked for. */
function dataThrough(read: Read): object {
  const whole = () => Object(read('')) as object
  return new Proxy(
    {},
    {
      get: (_, key) =>
        typeof key === 'string' && key !== '__proto__'
          ? read(extendPath('', toSegment(key)))
          : undefined,
      has: (_, key) => Object.hasOwn(whole(), key),
      ownKeys: () => Object.keys(whole()),
      getOwnPropertyDescriptor(_, key) {
        const found = Object.getOwnPropertyDescriptor(whole(), key)
        return found && { ...found, configurable: true }
      },
    },
  )
}

/** Whether one of a field's rules demands a value now. */
export function isRequired(rules: readonly Rule[], path: string, read: Read): boolean {
  if (!rules.some(({ required }) => required)) return false
  const context = new FieldContext(path, { read, signal: abortedSignal, rulesOf: () => rules })
  return rules.some(({ required }) => required?.(read(path), context))
}
