import { matchRows } from '../../data/diff.js'
import { formatPath, isIndex, MAX_DEPTH, parsePath, toSegment } from '../../data/path.js'
import type { Segment } from '../../data/path.js'
import { isContainer, isList, own, REMOVE, same, setPaths } from '../../data/value.js'
import type { Patch, StageContext } from '../../contract/stage.js'
import { ancestorsOf } from '../ancestors.js'

/** One thing that a change does. */
export interface Effect {
  readonly segments: readonly Segment[]
  readonly from: unknown
  readonly to: unknown
  /**
   * `value`: something other than a plain object or a list comes, goes or changes. `shape`: one of
   * those comes or goes. `rows`: a list's rows come, go or move. What is inside has its own effects.
   */
  readonly kind: 'value' | 'shape' | 'rows'
  /** If it is in a row that is removed, that row's list. `segments` then has the row's old index. */
  readonly removedFrom?: readonly Segment[]
}

/** A place at which to compare the data before and after. */
type Site = Omit<Effect, 'kind'>
type Order = readonly (number | null | undefined)[]

/** Takes a change apart into what it does, however it is spelt. */
export function effectsOf(data: Patch, context: StageContext): Effect[] {
  const effects: Effect[] = []
  /** `outer` holds the containers around the site, to notice data that contains itself. */
  const compare = (site: Site, outer: readonly unknown[]) => {
    const { segments, from, to, removedFrom } = site
    const given = isList(to) ? (own(context.rows, formatPath(segments)) as Order) : undefined
    if ((Object.is(from, to) && !given) || context.isComputed(formatPath(segments))) return
    if (segments.length >= MAX_DEPTH || outer.includes(to ?? from)) {
      if (!same(from, to)) effects.push({ ...site, kind: 'value' })
      return
    }
    const order = given ?? (removedFrom ? undefined : orderOf(from, to))
    const kind = kindOf(from, to, order)
    if (kind) effects.push({ ...site, kind })
    if (!isContainer(from) && !isContainer(to)) return
    const inner = [...outer, to ?? from]
    for (const child of childrenOf(site, order)) compare(child, inner)
  }
  for (const [key, to] of outermost(data)) {
    compare({ segments: parsePath(key), from: context.currentAt(key), to }, [])
  }
  return effects
}

/** The objects and lists that a change makes only by setting something inside them. */
export function impliedEffects(data: Patch, context: StageContext): Effect[] {
  const added = [...outermost(data)].filter(
    ([key, to]) => to !== undefined && context.currentAt(key) === undefined,
  )
  const around = new Set(added.flatMap(([key]) => ancestorsOf(key).slice(1)))
  return [...around].flatMap((path): Effect[] => {
    const from = context.currentAt(path)
    if (isContainer(from)) return []
    const to = context.nextAt(path)
    return [{ segments: parsePath(path), from, to, kind: 'shape' }]
  })
}

/** The values of the keys that lie in no other, each with those that lie in it. */
function outermost(data: Patch): Map<string, unknown> {
  const writes = new Map<string, [Segment[], unknown][]>()
  for (const [key, value] of Object.entries(data)) {
    const ancestors = ancestorsOf(key)
    const depth = ancestors.findIndex((path) => Object.hasOwn(data, path))
    const outer = ancestors[depth] ?? key
    if (!writes.has(outer)) writes.set(outer, [])
    writes.get(outer)!.push([depth < 0 ? [] : parsePath(key).slice(depth), value])
  }
  const values = new Map<string, unknown>()
  for (const [key, some] of writes) {
    const value = setPaths(
      undefined,
      some.sort(([a], [b]) => a.length - b.length),
    )
    values.set(key, value === REMOVE ? undefined : value)
  }
  return values
}

/** Each row's old index, as the store would see it. Plain values that keep their count are edited. */
function orderOf(from: unknown, to: unknown): Order | undefined {
  if (!isList(from)) return
  if (to == null) return []
  if (isList(to) && (from.length !== to.length || to.some(isContainer))) return matchRows(from, to)
}

/** An own `__proto__` has no path, so the object that has one cannot be judged part by part. */
export const isTransparent = (value: unknown) =>
  isContainer(value) && !Object.hasOwn(value, '__proto__')

function kindOf(from: unknown, to: unknown, order: Order | undefined): Effect['kind'] | undefined {
  const sides = [from, to].filter((side) => side != null)
  if (!sides.length || !sides.every(isTransparent)) return same(from, to) ? undefined : 'value'
  if (order && isList(from)) {
    const unmoved = order.length === from.length && order.every((old, index) => old === index)
    if (!unmoved) return 'rows'
  }
  if (sides.length < 2 || isList(from) !== isList(to)) return 'shape'
}

/** Unlike `Object.keys`, it has what is not enumerable, which a path can read all the same. */
function namesOf(value: unknown): string[] {
  if (!isContainer(value)) return []
  const hidden = isList(value) ? ['__proto__', 'length'] : ['__proto__']
  return Object.getOwnPropertyNames(value).filter((name) => !hidden.includes(name))
}

/** Pairs what is inside `from` and `to`: by key, or with an `order`, each row with its old self. */
function childrenOf({ segments, from, to, removedFrom }: Site, order: Order | undefined): Site[] {
  const site = (key: Segment, from: unknown, to: unknown, list = removedFrom): Site => ({
    segments: [...segments, key],
    from,
    to,
    removedFrom: list,
  })
  const names = [...new Set([...namesOf(from), ...namesOf(to)])]
  const byKey = (key: string) => site(toSegment(key), own(from, key), own(to, key))
  if (!order || !isList(from)) return names.map(byKey)

  const kept = new Set(order)
  return [
    ...order.map((old, index) => site(index, old == null ? undefined : from[old], own(to, index))),
    ...from.flatMap((row, old) => (kept.has(old) ? [] : site(old, row, undefined, segments))),
    ...names.filter((name) => !isIndex(name)).map(byKey),
  ]
}
