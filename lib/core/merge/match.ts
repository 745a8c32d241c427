import { group, idOf, matchByKeys, type Matches } from '../data/rows.js'
import { isPlain, own, same } from '../data/value.js'
import type { Copy } from './copy.js'
import { fingerprint, looseSpelling } from './likeness.js'

type Rows = readonly Copy[]

export const isText = (value: unknown) => typeof value === 'string' && Number.isNaN(Number(value))

/** A row's filled cells, apart from its id. */
const cellsOf = (row: unknown, key: string | null) =>
  Object.entries(isPlain(row) ? row : {}).filter(
    ([name, value]) => name !== key && looseSpelling(value) !== undefined,
  )

export const hasText = (row: Copy, key: string | null) =>
  cellsOf(row.value, key).some(([, value]) => isText(value))

/** Works out which row of `from` each row of `to` is. Each method pairs some of those that are left. */
export class RowMatcher {
  readonly matches: Matches

  /** Starts with what is certain: equal ids, one identity, or equal content. */
  constructor(
    readonly from: Rows,
    readonly to: Rows,
    readonly key: string | null,
  ) {
    this.matches = Array.from(to, () => undefined)
    // Of two rows with one id, identity tells which is which.
    this.#pairBy(({ identity }) => identity)
    this.matches.forEach((index, i) => {
      if (index !== undefined && this.#id(from[index]!) !== this.#id(to[i]!)) {
        this.matches[i] = undefined
      }
    })
    this.#pairBy((row) => this.#id(row))
    this.#pairBy(({ identity }) => identity)
    const before = [...this.matches]
    this.#pairBy(({ value }) => fingerprint(value))
    this.matches.forEach((index, i) => {
      if (index !== before[i] && !same(from[index!]!.value, to[i]!.value))
        this.matches[i] = before[i]
    })
  }

  #id(row: Copy) {
    return idOf(row.value, this.key)
  }

  #pairBy(keyOf: (row: Copy) => unknown, isOpen: (row: Copy) => boolean = () => true) {
    const { from, to, matches } = this
    const taken = new Set(matches)
    if (!taken.has(undefined)) return
    matchByKeys(
      from.map((row, i) => (taken.has(i) || !isOpen(row) ? undefined : keyOf(row))),
      to.map((row, i) => (matches[i] === undefined ? keyOf(row) : undefined)),
      matches,
    )
  }

  #left(isOpen: (row: Copy) => boolean): [from: number[], to: number[]] {
    const taken = new Set(this.matches)
    return [
      [...this.from.keys()].filter((i) => !taken.has(i) && isOpen(this.from[i]!)),
      [...this.to.keys()].filter((i) => this.matches[i] === undefined),
    ]
  }

  /** Pairs an open row with one that has all of its cells, as when a server has only added an id. */
  byAllCells(isOpen: (row: Copy) => boolean) {
    const namesOf = ({ value }: Copy) => cellsOf(value, this.key).map(([name]) => name)
    const kinds = new Map<string, Copy[]>()
    for (const i of this.#left(isOpen)[0]) {
      group(kinds, JSON.stringify(namesOf(this.from[i]!)), this.from[i]!)
    }
    // The fullest first, as a blank row would fit any other.
    for (const [, rows] of [...kinds].sort(([a], [b]) => b.length - a.length)) {
      const [names, members] = [namesOf(rows[0]!), new Set(rows)]
      const spell = (row: unknown) =>
        names.length
          ? JSON.stringify(names.map((name) => looseSpelling(own(row, name))))
          : String(cellsOf(row, this.key).some(([, value]) => isText(value)))
      this.#pairBy(
        ({ value }) => (isPlain(value) ? spell(value) : looseSpelling(value)),
        (row) => members.has(row),
      )
    }
    return this
  }

  /** Pairs an open row by a text, such as a name, that one row alone has in each of `lists`. `counts` can let other cells serve too. */
  byUniqueText(
    isOpen: (row: Copy) => boolean,
    lists = [this.from, this.to],
    counts: (cell: unknown) => boolean = isText,
  ) {
    const [open, others] = this.#left(isOpen)
    if (!open.length || !others.length) return this
    const textsOf = ({ value }: Copy) =>
      cellsOf(value, this.key).flatMap(([name, cell]) =>
        counts(cell) ? `${name}=${looseSpelling(cell)}` : [],
      )
    const common = new Set<string>()
    for (const rows of lists) {
      const seen = new Set<string>()
      for (const text of rows.flatMap(textsOf)) (seen.has(text) ? common : seen).add(text)
    }
    const owners = new Map(others.flatMap((i) => textsOf(this.to[i]!).map((text) => [text, i])))
    for (const index of open) {
      const texts = textsOf(this.from[index]!)
      const i = owners.get(texts.find((text) => !common.has(text) && owners.has(text))!)
      if (i === undefined || this.matches[i] !== undefined) continue
      const theirs = new Set(textsOf(this.to[i]!))
      const shared = texts.filter((text) => theirs.has(text))
      if (shared.length * 2 >= texts.length + (counts === isText ? 0 : 1)) this.matches[i] = index
    }
    return this
  }

  /** Pairs the rows without an id that are left between the same neighbours. Says if there were any. */
  byPosition(): boolean {
    const { from, to, matches } = this
    const taken = new Set(matches)
    const places = (rows: Rows, matchOf: (i: number) => number | undefined) => {
      const gaps = new Map<number, number[]>()
      let neighbour = -1
      rows.forEach((row, i) => {
        if (matchOf(i) !== undefined) neighbour = matchOf(i)!
        else if (this.#id(row) === undefined) group(gaps, neighbour, i)
      })
      return gaps
    }
    const before = places(from, (i) => (taken.has(i) ? i : undefined))
    let found = false
    for (const [neighbour, indexes] of places(to, (i) => matches[i])) {
      const old = before.get(neighbour)
      if (old?.length !== indexes.length) continue
      indexes.forEach((i, n) => {
        // Two rows that each have an identity are known to be two.
        if (to[i]!.identity && from[old[n]!]!.identity) return
        matches[i] = old[n]
        found = true
      })
    }
    return found
  }

  /** Pairs the open rows that are left with the others that are, in order, if they are as many. */
  inOrder(isOpen: (row: Copy) => boolean) {
    const [open, others] = this.#left(isOpen)
    if (open.length === others.length) others.forEach((i, n) => (this.matches[i] = open[n]))
    return this
  }
}

/**
 * Matches the rows of a list with those of a later copy. `guessed` says that some could be told
 * only by their position.
 */
export function matchVersions(from: Rows, to: Rows, key: string | null) {
  const matcher = new RowMatcher(from, to, key)
  const lacksId = ({ value }: Copy) => idOf(value, key) === undefined
  const areKnown = (rows: Rows) => rows.every(({ identity }) => identity)
  if (!areKnown(from) || !areKnown(to)) matcher.byUniqueText(lacksId)
  const guessed = matcher.byPosition()
  // A row that was stored without an id may have got one since.
  if (!areKnown(to) && !to.every(lacksId)) matcher.byAllCells(lacksId)
  return { matches: matcher.matches, guessed }
}
