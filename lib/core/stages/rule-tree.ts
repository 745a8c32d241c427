import {
  ANY,
  extendPath,
  formatPath,
  parsePattern,
  toSegment,
  type Pattern,
  type Segment,
} from '../data/path.js'
import { isList, isPlain, keysOf, own } from '../data/value.js'
import type { Rule, Rules } from './rule.js'

/** Things indexed by pattern, so that finding those of a path costs its depth. */
export interface Tree<Item> {
  readonly items: Item[]
  readonly children: Map<string | typeof ANY, Tree<Item>>
}

const emptyTree = <Item>(): Tree<Item> => ({ items: [], children: new Map() })

function branchAt<Item>(tree: Tree<Item>, pattern: Pattern) {
  return pattern.reduce((at, part) => {
    const key = part === ANY ? ANY : `${part}`
    return at.children.get(key) ?? at.children.set(key, emptyTree()).get(key)!
  }, tree)
}

/** Builds on first use and once per object, so a stage written inline costs nothing to make. */
function cached<Source extends object, Item>(fill: (tree: Tree<Item>, source: Source) => void) {
  const trees = new WeakMap<Source, Tree<Item>>()
  return (source: Source | undefined) => {
    let tree = source && trees.get(source)
    if (tree) return tree
    tree = emptyTree()
    if (!source) return tree
    fill(tree, source)
    trees.set(source, tree)
    return tree
  }
}

function addRules(tree: Tree<Rule>, rules: Rules) {
  for (const [pattern, entry] of Object.entries(rules)) {
    const branch = branchAt(tree, parsePattern(pattern))
    if (isPlain(entry)) {
      addRules(branch, entry as Rules)
      continue
    }
    for (const rule of [entry].flat().filter(Boolean)) {
      if (typeof rule !== 'function') {
        const advice = 'A rule is a function (value) => message | undefined'
        throw new TypeError(`The rule for "${pattern}" is ${typeof rule}. ${advice}.`)
      }
      branch.items.push(rule)
    }
  }
}

export const ruleTree = /* @__PURE__ */ cached(addRules)

export const labelTree = /* @__PURE__ */ cached(
  (tree: Tree<string>, labels: Readonly<Record<string, string>>) => {
    for (const [pattern, label] of Object.entries(labels)) {
      branchAt(tree, parsePattern(pattern)).items.push(label)
    }
  },
)

const descend = <Item>(trees: Tree<Item>[], key: Segment) =>
  trees.flatMap(({ children }) => [children.get(`${key}`) ?? [], children.get(ANY) ?? []].flat())

const branchesAt = <Item>(tree: Tree<Item>, segments: readonly Segment[]) =>
  segments.reduce(descend, [tree])

export const itemsAt = <Item>(tree: Tree<Item>, segments: readonly Segment[]) =>
  branchesAt(tree, segments).flatMap(({ items }) => items)

/** Calls back for each path beneath `segments` that has items. A `*` stands for the keys of `value`. */
export function eachBeneath<Item>(
  tree: Tree<Item>,
  segments: readonly Segment[],
  value: () => unknown,
  visit: (path: string, value: unknown, rest: Segment[]) => void,
) {
  const go = (trees: Tree<Item>[], path: string, container: unknown, rest: Segment[]) => {
    const keys = trees.flatMap(({ children }) =>
      [...children.keys()].flatMap((key) => (key === ANY ? keysOf(container) : key)),
    )
    for (const key of new Set(keys)) {
      if (key === '__proto__') continue
      const segment = toSegment(key)
      const next = descend(trees, key)
      const at = extendPath(path, segment)
      const child = own(container, key)
      if (next.some(({ items }) => items.length)) visit(at, child, [...rest, segment])
      go(next, at, child, [...rest, segment])
    }
  }
  const trees = branchesAt(tree, segments)
  if (trees.some(({ children }) => children.size)) go(trees, formatPath(segments), value(), [])
}

/** Differs when rules come or go, but not when the same ones are written again. */
export function shapeOf(rules: Rules | undefined): string {
  return Object.entries(rules ?? {})
    .map(([pattern, entry]) => {
      if (isPlain(entry)) return `${pattern}{${shapeOf(entry as Rules)}}`
      return `${pattern}:${isList(entry) ? entry.filter(Boolean).length : +!!entry}`
    })
    .join()
}
