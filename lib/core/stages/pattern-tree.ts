import { ANY, toSegment, type Pattern, type Segment } from '../data/path.js'
import { keysOf } from '../data/value.js'

/** Items indexed by pattern, so that finding those of a path costs its depth. */
export interface Tree<Item = unknown> {
  readonly items: Item[]
  readonly children: Map<string | typeof ANY, Tree<Item>>
}

/** All the branches that one path leads to: by its own keys, and by `*`. */
export type Branches<Item = unknown> = readonly Tree<Item>[]

export const emptyTree = <Item>(): Tree<Item> => ({ items: [], children: new Map() })

/** The branch for a pattern, which is made if need be. */
export function grow<Item>(tree: Tree<Item>, pattern: Pattern): Tree<Item> {
  for (const part of pattern) {
    const key = part === ANY ? ANY : `${part}`
    if (!tree.children.has(key)) tree.children.set(key, emptyTree())
    tree = tree.children.get(key)!
  }
  return tree
}

export function descend<Item>(branches: Branches<Item>, key: Segment): Branches<Item> {
  const found = []
  for (const { children } of branches) {
    const named = children.get(`${key}`)
    const any = children.get(ANY)
    if (named) found.push(named)
    if (any) found.push(any)
  }
  return found
}

export const branchesAt = <Item>(tree: Tree<Item>, segments: readonly Segment[]) =>
  segments.reduce<Branches<Item>>(descend, [tree])

export const hasItems = (branches: Branches) => branches.some(({ items }) => items.length > 0)

/** Whether some pattern goes deeper than here. */
export const goDeeper = (branches: Branches) => branches.some(({ children }) => children.size > 0)

export function itemsAt<Item>(tree: Tree<Item>, segments: readonly Segment[]): readonly Item[] {
  const branches = branchesAt(tree, segments)
  return branches.length > 1 ? branches.flatMap(({ items }) => items) : (branches[0]?.items ?? [])
}

/** The items of every path that a pattern matches. */
export const itemsMatching = <Item>(trees: Branches<Item>, pattern: Pattern) =>
  pattern
    .reduce(
      (branches, part) =>
        part === ANY
          ? branches.flatMap(({ children }) => [...children.values()])
          : descend(branches, part),
      trees,
    )
    .flatMap(({ items }) => items)

/** The items of the patterns that lie above, at or beneath a pattern. */
export function itemsOverlapping<Item>(tree: Tree<Item>, pattern: Pattern): Item[] {
  const found: Item[] = []
  const visit = (branch: Tree<Item>, depth: number) => {
    for (const item of branch.items) found.push(item)
    const part = pattern[depth] ?? ANY
    const next = part === ANY ? branch.children.values() : descend([branch], part)
    for (const child of next) visit(child, depth + 1)
  }
  visit(tree, 0)
  return found
}

/** The keys by which patterns go on from here. A `*` stands for the keys of `values`. */
export function keysBeneath(branches: Branches, ...values: unknown[]): Segment[] {
  const keys = branches.flatMap(({ children }) =>
    [...children.keys()].flatMap((key) => (key === ANY ? keysOf(...values) : key)),
  )
  return [...new Set(keys)].filter((key) => key !== '__proto__').map(toSegment)
}
