import { diff, type Difference } from '../data/diff.js'
import { formatPath, parsePath } from '../data/path.js'
import { idOf } from '../data/rows.js'
import { isList, own, REMOVE } from '../data/value.js'
import type { Patch, StageContext } from '../contract/stage.js'
import { ancestorsOf } from './ancestors.js'

/** Passes a schema's output as the paths in which it differs, so that a guard can judge each. */
export function withOutput(data: Patch, output: unknown, context: StageContext): Patch {
  const found = diff(context.next, output)
  if (!found.length) return data
  const differences = new Map(found.map(([at, value]) => [formatPath(at), value]))
  for (const list of sortedLists(context.next, found)) {
    const [before, after] = [context.next, output].map((data) => parsePath(list).reduce(own, data))
    if (!haveSameIds(before, after)) differences.set(list, after)
  }
  const isOutermost = ([key]: [string, unknown]) =>
    !ancestorsOf(key).some((path) => differences.has(path))
  return Object.fromEntries([...Object.entries(data), ...differences].filter(isOutermost))
}

/** Rows that keep their ids stand where they stood, even if one is converted to what another held. */
const haveSameIds = (before: unknown, after: unknown) =>
  isList(before) &&
  before.every((row, i) => idOf(row) !== undefined && idOf(row) === idOf(own(after, i)))

/**
 * A schema copies every row, so only their cells show that it has reordered a list: one row gets
 * the value that another loses. Cell by cell, a guard would leave protected values in the old order.
 */
function sortedLists(input: unknown, differences: readonly Difference[]): Set<string> {
  const columns = new Map<string, { list: string; lost: Set<unknown>; got: unknown[] }>()
  for (const [at, value] of differences) {
    if (value === REMOVE || value === undefined) continue
    at.forEach((segment, depth) => {
      if (typeof segment !== 'number' || !isList(at.slice(0, depth).reduce(own, input))) return
      const list = formatPath(at.slice(0, depth))
      const name = `${list}.*.${formatPath(at.slice(depth + 1))}`
      if (!columns.has(name)) columns.set(name, { list, lost: new Set(), got: [] })
      columns.get(name)!.lost.add(at.reduce(own, input))
      columns.get(name)!.got.push(value)
    })
  }
  const traded = [...columns.values()].filter(({ lost, got }) => got.some((it) => lost.has(it)))
  return new Set(traded.map(({ list }) => list))
}
