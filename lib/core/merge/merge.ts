import { MAX_DEPTH, type Segment } from '../data/path.js'
import { idOf, type RowKeyAt } from '../data/rows.js'
import { copyFor, isContainer, isList, isPlain, keysOf, own, same } from '../data/value.js'
import { isEdited, partOf, rowsOfCopy, type Copy } from './copy.js'
import { isRespelt } from './likeness.js'
import { hasText, matchVersions, RowMatcher } from './match.js'
import { mergeOrder } from './order.js'

/**
 * What `mine` is, which decides who wins where both sides changed one value.
 *
 * - `edits`: what a person has done. It stays.
 * - `sending`, `sent`, `answered`: what a submit sent, while it waits, after it succeeded, and when
 *   `theirs` is the very answer to it. Theirs wins, and a new row is recognised under its new id.
 * - `draft`: what a draft submit sent, which may not have gone to the record. It gives way only to
 *   another spelling of itself.
 * - `overruled`: what a person has done, where `theirs` is the parent's state. Theirs wins, and so
 *   does a list with other rows.
 */
export type Role = 'edits' | 'sending' | 'sent' | 'answered' | 'draft' | 'overruled'

export interface MergeOptions {
  readonly role?: Role
  readonly rowKeyAt?: RowKeyAt
}

export interface Merge {
  readonly merged: Copy
  /** `theirs`, with each row's identity, so that it can be the base of the next merge. */
  readonly theirs: Copy
  /** The paths in `merged` that both sides changed, each to something else. */
  readonly conflicts: readonly Segment[][]
}

type Pair = Omit<Merge, 'conflicts'>

/** One row, by its index in each list that has it. */
interface Row {
  base?: number
  mine?: number
  theirs?: number
}

const NOTHING: Copy = { value: undefined }

/**
 * Merges two copies of a record that both come from `base`. It changes none of them.
 *
 * @example
 * merge({ value: { a: 1, b: 1 } }, { value: { a: 2, b: 1 } }, { value: { a: 1, b: 3 } })
 * // merged.value is { a: 2, b: 3 }
 */
export function merge(base: Copy, mine: Copy, theirs: Copy, options: MergeOptions = {}): Merge {
  const { role = 'edits', rowKeyAt = () => 'id' } = options
  const wasStored = role === 'sending' || role === 'sent' || role === 'answered'
  const conflicts: Segment[][] = []
  /** The containers of theirs that the merge is inside, to notice data that contains itself. */
  const around = new Set<unknown>()

  /** For a row, `rowKey` names its id. */
  function mergeValue(base: Copy, mine: Copy, theirs: Copy, at: Segment[], rowKey?: string | null) {
    if (same(base.value, theirs.value)) {
      return { merged: mine, theirs: theirs.parts ? theirs : { ...base, value: theirs.value } }
    }
    const allAre = (isKind: (value: unknown) => boolean) =>
      isKind(theirs.value) &&
      (base.value == null
        ? mine.value == null || isKind(mine.value)
        : [base, mine].every(({ value }) => isKind(value)))
    let pair: Pair | undefined
    if (!mine.whole && at.length < MAX_DEPTH && !around.has(theirs.value)) {
      around.add(theirs.value)
      if (allAre(isList)) pair = mergeList(base, mine, theirs, at)
      else if (allAre(isPlain) && (!at.length || isOneThing(base, mine, theirs, rowKey))) {
        pair = mergeObject(base, mine, theirs, at)
      }
      around.delete(theirs.value)
    }
    return pair ?? { merged: choose(base, mine, theirs, at), theirs }
  }

  /** Decides a value that is not merged part by part, and that they have changed. */
  function choose(base: Copy, mine: Copy, theirs: Copy, at: Segment[]): Copy {
    if (!isEdited(base.value, mine)) return theirs
    if (!mine.hasText && same(mine.value, theirs.value)) return mine
    const isMine = isRespelt(mine.value, theirs.value)
    // With two saves under way, theirs may be the server's spelling of the first.
    if (wasStored) return !isMine && isRespelt(base.value, theirs.value) ? mine : theirs
    if (role === 'draft' && isMine) return theirs
    conflicts.push(at)
    const onlyText = !isContainer(mine.value) && same(base.value, mine.value)
    return role === 'overruled' || onlyText ? theirs : mine
  }

  function mergeObject(base: Copy, mine: Copy, theirs: Copy, at: Segment[]): Pair {
    const [merged, known] = [new Map<string, Copy>(), new Map<string, Copy>()]
    let copy
    for (const key of new Set([
      ...keysOf(mine.value, theirs.value, base.value),
      ...(mine.parts?.keys() ?? []),
    ])) {
      if (key === '__proto__') continue
      const part = mergeValue(partOf(base, key), partOf(mine, key), partOf(theirs, key), [
        ...at,
        key,
      ])
      merged.set(key, part.merged)
      known.set(key, part.theirs)
      if (Object.is(part.merged.value, own(mine.value, key))) continue
      copy ??= copyFor(mine.value, key)
      if (part.merged.value === undefined) delete copy[key]
      else copy[key] = part.merged.value
    }
    return {
      merged: { ...mine, value: copy ?? mine.value ?? theirs.value, parts: merged },
      theirs: { ...theirs, parts: known },
    }
  }

  /** Gives nothing for a list that has to be decided as one value. */
  function mergeList(base: Copy, mine: Copy, theirs: Copy, at: Segment[]): Pair | undefined {
    const lists = [base, mine, theirs].map(rowsOfCopy) as [Copy[], Copy[], Copy[]]
    const [baseRows, myRows, theirRows] = lists
    if (!mine.hasRows && !lists.flat().some(({ value }) => isContainer(value))) return
    const key = rowKeyAt(at)
    const { mineAll, theirsAll, guessed } = lineUp(lists, key)
    const isAsLoaded = (rows: Row[]) =>
      rows.length === baseRows.length && rows.every((row, i) => row.base === i)
    const iMovedRows = mineAll.some((row, i) => row.base !== i && row.base !== undefined)
    if (guessed && iMovedRows && role === 'edits') return

    const keepsEdits = !wasStored && role !== 'overruled'
    const isRemovedByThem = (row: Row) => row.base !== undefined && row.theirs === undefined
    const stays = (row: Row) =>
      !isRemovedByThem(row) ||
      (keepsEdits && isEdited(baseRows[row.base!]!.value, myRows[row.mine!]!))
    const order =
      role === 'overruled' && !isAsLoaded(theirsAll)
        ? theirsAll
        : mergeOrder(
            mineAll.filter(stays),
            theirsAll.filter((row) => row.base === undefined || row.mine !== undefined),
          )

    const identities = new Map<Row, object>()
    const sides = (row: Row) =>
      [baseRows[row.base!], myRows[row.mine!], theirRows[row.theirs!]] as const
    const identify = (row: Row, copy: Copy): Copy => {
      const [base, mine, theirs] = sides(row)
      const identity =
        identities.get(row) ?? mine?.identity ?? base?.identity ?? theirs?.identity ?? {}
      identities.set(row, identity)
      return { ...copy, identity }
    }
    const known = theirsAll.map((row, i) => identify(row, theirRows[i]!))
    const merged = order.map((row, i) => {
      const [base = NOTHING, mine, theirs] = sides(row)
      if (isRemovedByThem(row)) conflicts.push([...at, i])
      if (!mine || !theirs) return identify(row, (mine ?? theirs)!)
      const pair = mergeValue(base, mine, theirs, [...at, i], key)
      known[row.theirs!] = identify(row, pair.theirs)
      return identify(row, pair.merged)
    })
    const unchanged =
      isList(mine.value) &&
      order.length === myRows.length &&
      order.every((row, i) => row.mine === i && Object.is(merged[i]!.value, myRows[i]!.value))
    const toParts = (rows: Copy[]) => new Map(rows.map((row, i) => [`${i}`, row]))
    return {
      merged: {
        ...mine,
        value: unchanged ? mine.value : merged.map(({ value }) => value),
        parts: toParts(merged),
      },
      theirs: { ...theirs, parts: toParts(known) },
    }
  }

  /** The rows of my list and of theirs, with one object for a row that both have. */
  function lineUp([baseRows, myRows, theirRows]: [Copy[], Copy[], Copy[]], key: string | null) {
    const loaded = baseRows.map((_, base): Row => ({ base }))
    const [my, their] = [myRows, theirRows].map((rows) => matchVersions(baseRows, rows, key))
    const mineAll = my!.matches.map((base, mine) => Object.assign(loaded[base!] ?? {}, { mine }))
    const myNew = mineAll.filter((row) => row.base === undefined)
    const theirNew = [...theirRows.keys()].filter((i) => their!.matches[i] === undefined)
    const matcher = new RowMatcher(
      myNew.map(({ mine }) => myRows[mine]!),
      theirNew.map((i) => theirRows[i]!),
      key,
    )
    // Until the answer itself is here, a row that is not like mine may be someone else's.
    if (role !== 'edits')
      matcher.byAllCells(() => true).byUniqueText(() => true, [myRows, theirRows])
    if (role === 'answered') matcher.inOrder(() => true)
    // Once it is stored, less will do: a number that stands out among other rows, or having no text.
    if (role === 'sent' && baseRows.length)
      matcher.byUniqueText(
        () => true,
        [myRows, theirRows],
        () => true,
      )
    if (role === 'sent') matcher.inOrder((row) => !hasText(row, key))
    const added = new Map(theirNew.map((i, n) => [i, myNew[matcher.matches[n]!]]))
    const theirsAll = their!.matches.map((base, theirs) =>
      Object.assign(loaded[base!] ?? added.get(theirs) ?? {}, { theirs }),
    )
    return { mineAll: mineAll as Row[], theirsAll: theirsAll as Row[], guessed: their!.guessed }
  }

  return { ...mergeValue(base, mine, theirs, []), conflicts }
}

/** False for two objects with different ids, such as two customers: half of each would be neither. */
function isOneThing(base: Copy, mine: Copy, theirs: Copy, rowKey?: string | null) {
  const key = rowKey === undefined ? 'id' : rowKey
  const [loaded, my, their] = [base, mine, theirs].map(({ value }) => idOf(value, key))
  if (!my || !their || my === their || partOf(mine, key!).whole) return true
  // The server may give a row another id than it was sent with.
  return rowKey !== undefined && (!loaded || loaded === my)
}
