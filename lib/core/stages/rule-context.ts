import {
  ANY,
  extendPath,
  formatPath,
  parsePath,
  parsePattern,
  toSegment,
  type Pattern,
  type Segment,
} from '../data/path.js'
import { keysOf } from '../data/value.js'
import type { StageContext } from '../pipeline/stage.js'
import type { RuleContext } from './rule.js'

/** The paths that a rule read, and what it found there. */
export type Reads = Map<string, unknown>

interface Options {
  labelOf?(path: string): string | undefined
  typing?: boolean
  /** Told of each read, which for an async rule may come at any time. */
  onRead?(path: string, value: unknown): void
  signal?(): AbortSignal
}

export function createRuleContext(
  context: StageContext,
  path: string,
  { labelOf, typing = false, onRead, signal }: Options,
): RuleContext {
  const read = (at: string) => {
    const value = context.nextAt(at)
    onRead?.(at, value)
    return value
  }
  /** Replaces each `*` that lies on the way to the checked path. */
  const localise = (other: string): Pattern => {
    const own = parsePath(path)
    let shared = true
    return parsePattern(other).map((part, i) => {
      shared &&= i < own.length && (part === ANY || `${part}` === `${own[i]}`)
      return shared ? own[i]! : part
    })
  }
  const get = (pattern: Pattern): unknown => {
    const star = pattern.indexOf(ANY)
    if (star < 0) return read(formatPath(pattern as Segment[]))
    const head = pattern.slice(0, star)
    const tail = pattern.slice(star + 1)
    const matches = keysOf(get(head)).map((key) => get([...head, toSegment(key), ...tail]))
    return tail.includes(ANY) ? matches.flat() : matches
  }
  /** Looks like the scope's data, but asks for each top-level value as it is read. */
  const tracked = () =>
    new Proxy(
      {},
      {
        get: (_, key) =>
          typeof key === 'string' && key !== '__proto__'
            ? read(extendPath('', toSegment(key)))
            : undefined,
        has: (_, key) => key in (read('') as object),
        ownKeys: () => Object.keys(read('') as object),
        getOwnPropertyDescriptor(_, key) {
          const found = Object.getOwnPropertyDescriptor(read(''), key)
          return found && { ...found, configurable: true }
        },
      },
    )

  return {
    path,
    typing,
    get: (other) => get(localise(other)),
    labelOf: (other) => labelOf?.(formatPath(localise(other).map((part) => part ?? '*'))),
    get data() {
      return tracked()
    },
    get signal() {
      return signal?.() ?? context.signal
    },
  }
}
