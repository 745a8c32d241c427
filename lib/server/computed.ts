import { ANY, parsePattern, type Pattern } from '../core/data/path.js'
import { copyFor, isList, keysOf, own, put } from '../core/data/value.js'
import { REMOVE, type Stage } from '../core/index.js'

/** The patterns of all that the stages compute, from the root of the data. */
export const computedBy = (stages: readonly Stage[]): string[] =>
  stages.flatMap(({ computes = [], scope }) =>
    computes.map((pattern) =>
      scope ? `${scope}${pattern.startsWith('[') ? '' : '.'}${pattern}` : pattern,
    ),
  )

function without(value: unknown, [part, ...rest]: Pattern): unknown {
  const keys = keysOf(value).filter((key) => part === ANY || key === `${part}`)
  if (!keys.length || (!rest.length && isList(value))) return value
  const copy = copyFor(value, '')
  for (const key of keys) put(copy, key, rest.length ? without(own(value, key), rest) : REMOVE)
  return copy
}

/** Stored data without its computed values, which say nothing about which row is which. */
export const withoutComputed = <Data>(current: Data, patterns: readonly string[]) =>
  patterns.map(parsePattern).reduce<unknown>(without, current) as Data
