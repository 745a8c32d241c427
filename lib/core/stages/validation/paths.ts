import { extendPath, parsePath, type Segment } from '../../data/path.js'
import { own, REMOVE, same } from '../../data/value.js'
import type { Patch, StageContext } from '../../contract/stage.js'
import { descend, goDeeper, hasItems, keysBeneath } from '../pattern-tree.js'
import type { Branches, Tree } from '../pattern-tree.js'

/** Row operations and removals have no text to keep on show, so holding them would help nobody. */
export const isHoldable = (key: string, data: Patch, context: StageContext) =>
  data[key] !== REMOVE && !(Array.isArray(data[key]) && Object.hasOwn(context.rows, key))

/** Equal to no value, so that all beneath it counts as edited. */
const UNKNOWN = Symbol()

const partOf = (value: unknown, key: Segment) => (value === UNKNOWN ? UNKNOWN : own(value, key))

/** Adds the paths with rules, at and beneath `path`, at which `value` differs from `before`. */
function collect(
  found: string[],
  branches: Branches,
  path: string,
  before: unknown,
  value: unknown,
) {
  if (Object.is(before, value)) return
  if (hasItems(branches) && !same(before, value)) found.push(path)
  if (!goDeeper(branches)) return
  for (const key of keysBeneath(branches, value)) {
    const [old, next] = [partOf(before, key), own(value, key)]
    collect(found, descend(branches, key), extendPath(path, key), old, next)
  }
}

/** Every path of the scope that has rules. */
export function ruledPaths(trees: readonly Tree[], context: StageContext): string[] {
  const found: string[] = []
  collect(found, trees, '', UNKNOWN, context.nextAt(''))
  return found
}

/** The paths with rules beneath `key` whose values this change alters. A row that moves is the same. */
export function editedBeneath(
  trees: readonly Tree[],
  key: string,
  context: StageContext,
  { newRows = false } = {},
): string[] {
  const found: string[] = []
  const branches = parsePath(key).reduce<Branches>(descend, trees)
  if (!goDeeper(branches)) return found
  const [before, value] = [context.currentAt(key), context.nextAt(key)]
  const compare = (part: Segment, old: unknown) => {
    if (Object.is(old, own(value, part))) return
    collect(found, descend(branches, part), extendPath(key, part), old, own(value, part))
  }
  const oldIndexes = own(context.rows, key) as readonly (number | null)[] | undefined
  if (!oldIndexes) for (const part of keysBeneath(branches, value)) compare(part, own(before, part))
  oldIndexes?.forEach((origin, index) => {
    if (origin === null) return newRows && compare(index, UNKNOWN)
    // Most rows of a row operation are as they were, and a long list has many.
    const old = (before as unknown[])[origin]
    if (old !== (value as unknown[])[index]) compare(index, old)
  })
  return found
}
