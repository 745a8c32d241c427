import { formatPath, MAX_DEPTH, parsePath, toSegment, type Segment } from '../data/path.js'
import { isBlank, isContainer, isList, keysOf, own, REMOVE, same } from '../data/value.js'
import type { Patch, StageContext } from '../pipeline/stage.js'

/** One thing that a change does. */
export interface Effect {
  readonly segments: readonly Segment[]
  readonly from: unknown
  readonly to: unknown
  /**
   * `leaf`: a value that is not taken apart. `shape`: a container comes, goes or has its rows
   * rearranged, and what is in it has effects of its own. `removal`: a leaf of a removed row.
   */
  readonly kind: 'leaf' | 'shape' | 'removal'
  /** For a list whose rows are rearranged, the indexes at which another row now stands. */
  readonly shifted?: readonly number[]
  /** The key of the change that has this effect. */
  readonly key: string
}

/** Takes a change apart into what it does, however it is spelt. A row that only moves does nothing. */
export function effectsOf(data: Patch, context: StageContext): Effect[] {
  const effects: Effect[] = []
  const orderOf = (segments: readonly Segment[]) =>
    own(context.rows, formatPath(segments)) as readonly (number | null)[] | undefined

  const compare = (
    key: string,
    segments: Segment[],
    from: unknown,
    to: unknown,
    removal?: boolean,
  ) => {
    const order = removal ? undefined : orderOf(segments)
    if (!order && same(from, to)) return
    const keys = keysOf(from, to)
    const whole = [from, to].some((value) => value != null && !isContainer(value))
    if (whole || !(from || to) || segments.length >= MAX_DEPTH || keys.includes('__proto__')) {
      return void effects.push({ segments, from, to, key, kind: removal ? 'removal' : 'leaf' })
    }
    const lists = isList(to) && (isList(from) || !from)
    if (order && lists) {
      const old = (from ?? []) as unknown[]
      const shifted = keys.map(Number).filter((i) => order[i] !== i)
      if (shifted.length) effects.push({ segments, from, to, key, kind: 'shape', shifted })
      order.forEach((index, i) => compare(key, [...segments, i], old[index ?? -1], to[i]))
      const kept = new Set(order)
      old.forEach((row, i) => kept.has(i) || compare(key, [...segments, i], row, undefined, true))
      return
    }
    if (
      !from ||
      !to ||
      isList(from) !== isList(to) ||
      (lists && to.length !== (from as unknown[]).length)
    ) {
      if (!removal) effects.push({ segments, from, to, key, kind: 'shape' })
    }
    for (const child of keys) {
      compare(key, [...segments, toSegment(child)], own(from, child), own(to, child), removal)
    }
  }

  /** Beneath a row operation of the same change, a path names its row by the new index. */
  const before = (segments: readonly Segment[]) => {
    const old = segments.map((segment, i) => {
      const order = orderOf(segments.slice(0, i))
      return order ? order[segment as number] : segment
    })
    return old.some((part) => part == null)
      ? undefined
      : context.currentAt(formatPath(old as Segment[]))
  }

  const visited = new Set(Object.keys(data))
  for (const [key, value] of Object.entries(data)) {
    const segments = parsePath(key)
    const from = before(segments)
    const to = value === REMOVE ? undefined : value
    compare(key, segments, from, to)
    // Setting `a.b` where there is no `a` makes an `a`.
    for (
      let depth = segments.length - 1;
      depth > 0 && from === undefined && to !== undefined;
      depth--
    ) {
      const parent = segments.slice(0, depth)
      const path = formatPath(parent)
      if (visited.has(path)) break
      visited.add(path)
      const old = before(parent)
      if (isContainer(old)) break
      const kind = isBlank(old) ? 'shape' : 'leaf'
      effects.push({ segments: parent, from: old, to: context.nextAt(path), key, kind })
    }
  }
  return effects
}
