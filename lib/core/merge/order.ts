import { group } from '../data/rows.js'

/** A row, with its index in the list that both sides started from, if it was there. */
interface Row {
  readonly base?: number
}

/** The most rows that have kept their order, and so need not have moved. */
function unmoved<R extends Row>(rows: readonly R[]): Set<R> {
  // Patience sorting: `ends[n]` ends the best rising run of n + 1 rows.
  const ends: R[] = []
  const previous = new Map<R, R | undefined>()
  for (const row of rows) {
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (ends[middle]!.base! < row.base!) low = middle + 1
      else high = middle
    }
    previous.set(row, ends[low - 1])
    ends[low] = row
  }
  const run = new Set<R>()
  for (let row = ends.at(-1); row; row = previous.get(row)) run.add(row)
  return run
}

/** Adds to `frame` the rows that only `other` has: at the start, at the end, or before the same row. */
function weave<R>(frame: readonly R[], other: readonly R[]): R[] {
  const framed = new Set(frame)
  const before = new Map<R | undefined, R[]>()
  let waiting: R[] = []
  let isFirst = true
  for (const row of other) {
    if (!framed.has(row)) {
      waiting.push(row)
      continue
    }
    for (const loose of waiting) group(before, isFirst ? frame[0] : row, loose)
    waiting = []
    isFirst = false
  }
  return [...frame.flatMap((row) => [...(before.get(row) ?? []), row]), ...waiting]
}

/** One order with the rows of both sides, and the moves of both. A row that both moved goes where I put it. */
export function mergeOrder<R extends Row>(mine: readonly R[], theirs: readonly R[]): R[] {
  const shared = (rows: readonly R[], other: Set<R>) =>
    rows.filter((row) => row.base !== undefined && other.has(row))
  const [myShared, theirShared] = [shared(mine, new Set(theirs)), shared(theirs, new Set(mine))]
  const inPlace = unmoved(myShared)
  const moved = new Set(myShared.filter((row) => !inPlace.has(row)))
  if (moved.size && unmoved(theirShared).size === theirShared.length) return weave(mine, theirs)
  return weave(
    theirs.filter((row) => !moved.has(row)),
    mine,
  )
}
