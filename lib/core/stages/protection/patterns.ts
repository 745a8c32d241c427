import { ANY, parsePattern, type Segment } from '../../data/path.js'
import { isList, keysOf, own, same } from '../../data/value.js'
import type { PathPattern } from '../../paths.js'
import {
  branchesAt,
  descend,
  emptyTree,
  goDeeper,
  grow,
  hasItems,
  keysBeneath,
} from '../pattern-tree.js'
import type { Branches, Tree } from '../pattern-tree.js'
import { isTransparent, type Effect } from './effects.js'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export interface Patterns<Data = any> {
  /** Patterns of the values that may not change. It wins over `allow`. */
  deny?: readonly PathPattern<Data>[]
  /** Patterns of the values that may change. Everything else is protected. */
  allow?: readonly PathPattern<Data>[]
  /**
   * Whether a row that contains a protected value may be removed. By default it may not: the
   * value would be gone.
   */
  allowRemove?: boolean
}

/** What a guard's patterns protect. */
export function protectionOf(options: Patterns) {
  const deny = treeOf('deny', options.deny ?? [])
  const allow = treeOf('allow', options.allow ?? [''])

  /** A container stays unlocked while something in it may change. */
  const locks = (segments: readonly Segment[]) =>
    covers(deny, segments) || !(covers(allow, segments) || goDeeper(branchesAt(allow, segments)))

  /** A pattern that names an index is about that place, whichever row comes to stand there. */
  function forbidsOrder({ segments, from, to }: Effect): boolean {
    const denied = branchesAt(deny, segments)
    const altersPlace = (key: Segment) =>
      alters(
        denied.flatMap(({ children }) => children.get(`${key}`) ?? []),
        own(from, key),
        own(to, key),
      )
    if (keysBeneath(denied).some(altersPlace)) return true
    const anyRow = branchesAt(allow, segments).some(({ children }) => children.has(ANY))
    if (anyRow || covers(allow, segments)) return false
    return keysOf(from, to).some(
      (key) => !same(own(from, key), own(to, key)) && !covers(allow, [...segments, key]),
    )
  }

  function forbids(effect: Effect): boolean {
    const { segments, from, to, kind, removedFrom } = effect
    if (removedFrom && options.allowRemove) return false
    if (locks(segments)) return true
    if (kind === 'rows') return forbidsOrder(effect)
    if (kind === 'shape') return false
    return !covers(allow, segments) || alters(branchesAt(deny, segments), from, to)
  }

  /** Whether anything may happen at a path: it is allowed, and no denied pattern is above or beneath it. */
  function ignores(segments: readonly Segment[]) {
    let denied: Branches = [deny]
    for (const segment of segments) {
      if (hasItems(denied)) return false
      denied = descend(denied, segment)
    }
    return !hasItems(denied) && !goDeeper(denied) && covers(allow, segments)
  }

  return { locks, forbids, ignores }
}

function treeOf(name: string, patterns: readonly string[]): Tree {
  if (!isList(patterns)) {
    throw new TypeError(`A guard's ${name} must be a list of patterns, such as ['user.role'].`)
  }
  const tree = emptyTree()
  for (const pattern of patterns) {
    const parts = parsePattern(pattern)
    // As a glob it would match nothing, and so protect nothing. Quoted, it is meant as a key.
    if (parts.some((part) => `${part}`.includes('*')) && !/["']/.test(pattern)) {
      throw new TypeError(`In "${pattern}", a * must be a whole segment, as in rows.*.price.`)
    }
    grow(tree, parts).items.push(pattern)
  }
  return tree
}

/** Whether a path is at or beneath one of the patterns. */
function covers(tree: Tree, segments: readonly Segment[]): boolean {
  let branches: Branches = [tree]
  for (const segment of segments) {
    if (hasItems(branches)) return true
    branches = descend(branches, segment)
  }
  return hasItems(branches)
}

/** A class instance may carry anything, in a getter or a private field. A date or a file does not. */
function isOpaque(value: unknown): boolean {
  if (Object(value) !== value || isTransparent(value)) return false
  const isBuiltIn = /^\[object (Date|File|Blob)\]$/.test(Object.prototype.toString.call(value))
  return !isBuiltIn || Object.keys(value as object).length > 0
}

/** Whether a value that the branches match may differ. What cannot be looked into is taken to. */
function alters(branches: Branches, from: unknown, to: unknown): boolean {
  if (hasItems(branches)) return !same(from, to)
  if (!goDeeper(branches) || Object.is(from, to)) return false
  if (isOpaque(from) || isOpaque(to)) return true
  return keysBeneath(branches, from, to).some((key) =>
    alters(descend(branches, key), own(from, key), own(to, key)),
  )
}
