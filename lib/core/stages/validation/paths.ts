import { extendPath, parsePath, type Segment } from '../../data/path.js'
import { own, REMOVE, same } from '../../data/value.js'
import type { Patch, StageContext } from '../../pipeline/stage.js'
import { branchesAt, descend, goDeeper, hasItems, keysBeneath } from '../pattern-tree.js'
import type { Branches, Tree } from '../pattern-tree.js'

/** Row operations and removals have no text to keep on show, so holding them would help nobody. */
export const isHoldable = (key: string, data: Patch, context: StageContext) =>
  !Object.hasOwn(context.rows, key) && data[key] !== REMOVE

/** A path that has rules, its value in `context.next`, and the way to it from where a search began. */
interface Ruled {
  readonly path: string
  readonly value: unknown
  readonly way: readonly Segment[]
}

export function ruledBeneath(trees: readonly Tree[], key: string, context: StageContext): Ruled[] {
  const found: Ruled[] = []
  const search = (branches: Branches, { path, value, way }: Ruled) => {
    for (const key of keysBeneath(branches, value)) {
      const next = descend(branches, key)
      const child = { path: extendPath(path, key), value: own(value, key), way: [...way, key] }
      if (hasItems(next)) found.push(child)
      search(next, child)
    }
  }
  const branches = trees.flatMap((tree) => branchesAt(tree, parsePath(key)))
  if (goDeeper(branches)) {
    search(branches, { path: key, value: context.nextAt(key), way: [] })
  }
  return found
}

/** The paths with rules beneath `key` whose values this change alters. A row that moves is the same. */
export function editedBeneath(
  trees: readonly Tree[],
  key: string,
  context: StageContext,
  { newRows = false } = {},
): string[] {
  const ruled = ruledBeneath(trees, key, context)
  if (!ruled.length) return []
  const before = context.currentAt(key)
  const oldIndexes = own(context.rows, key)
  const isEdited = ({ value, way: [first, ...rest] }: Ruled) => {
    const origin = oldIndexes ? (own(oldIndexes, first!) as number | null) : first
    return origin == null ? newRows : !same(rest.reduce(own, own(before, origin)), value)
  }
  return ruled.filter(isEdited).map(({ path }) => path)
}
