import { formatPath, parsePath } from '../data/path.js'
import { own, REMOVE, same } from '../data/value.js'
import type { Patch, StageContext } from '../pipeline/stage.js'
import type { Rule } from './rule.js'
import { eachBeneath, type Tree } from './rule-tree.js'

/** The paths that contain a path, outermost first. */
export function ancestorsOf(path: string): string[] {
  const segments = parsePath(path)
  return segments.map((_, i) => formatPath(segments.slice(0, i)))
}

/** The paths with rules that lie beneath `key` and that this change edits. New rows are not edits. */
export function editedBeneath(trees: readonly Tree<Rule>[], key: string, context: StageContext) {
  const paths: string[] = []
  const order = own(context.rows, key) as (number | null)[] | undefined
  let before: unknown
  for (const tree of trees) {
    eachBeneath(
      tree,
      parsePath(key),
      () => context.nextAt(key),
      (path, value, [first, ...rest]) => {
        const index = order ? order[first as number] : first
        if (index == null) return
        before ??= context.currentAt(key)
        if (!same(rest.reduce(own, own(before, index)), value)) paths.push(path)
      },
    )
  }
  return paths
}

/** Every path with rules that a submit, or the check of a step, covers. */
export function duePaths(trees: readonly Tree<Rule>[], context: StageContext) {
  const paths = ['']
  for (const tree of trees)
    eachBeneath(
      tree,
      [],
      () => context.next,
      (path) => paths.push(path),
    )
  return paths.filter(context.due)
}

/** Row operations and removals have no text to keep on show, so holding them would help nobody. */
export const isHoldable = (key: string, data: Patch, context: StageContext) =>
  !Object.hasOwn(context.rows, key) && data[key] !== REMOVE
