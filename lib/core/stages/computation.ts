import type { DeriveContext } from '../contract/stage.js'
import { ANY, extendPath, formatPath, parsePath, type Pattern, type Segment } from '../data/path.js'
import { isContainer, isPromise } from '../data/value.js'
import { abortedSignal } from './abort.js'
import { abandonable } from './eventually.js'
import {
  descend,
  emptyTree,
  grow,
  hasItems,
  itemsAt,
  itemsOverlapping,
  keysBeneath,
} from './pattern-tree.js'
import type { Branches, Tree } from './pattern-tree.js'
import type { RuleContext } from './rule.js'
import { FieldContext } from './validation/rule-context.js'

/** A rule's context, in which `get` gives whatever the data holds. */
export interface FormulaContext extends RuleContext {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a formula knows its own form's shape
  get(path: string): any
}

export type Formula = (context: FormulaContext) => unknown

/** Which computed paths have ever read what. A read that no longer happens only costs a spare call. */
interface Readers {
  readonly tree: Tree<string>
  readonly known: Set<string>
}

class CycleError extends TypeError {}

/** Thrown into a formula that reads a value whose own formula has failed. */
const MISSING_INPUT = /* @__PURE__ */ new Error(
  'A value that this one is computed from has failed.',
)

/** Brings the computed values up to date after one write. */
export class Computation {
  readonly #formulas
  readonly #context
  readonly #readers: Readers
  /** The computed paths that may be out of date: as a set, and indexed by path. */
  readonly #due = new Set<string>()
  readonly #dueTree = emptyTree<string>()
  readonly #running: string[] = []
  readonly #failed = emptyTree<string>()

  constructor(formulas: Tree<Formula>, context: DeriveContext) {
    this.#formulas = formulas
    this.#context = context
    const { memo } = context
    if (!memo.has('readers')) memo.set('readers', { tree: emptyTree(), known: new Set() })
    this.#readers = memo.get('readers') as Readers
  }

  run() {
    for (const path of this.#context.altered) {
      const segments = parsePath(path)
      this.#findTargets([this.#formulas], '', segments)
      this.#markReaders(segments)
    }
    for (const path of this.#due) this.#markReaders(parsePath(path))
    for (const path of this.#context.failed) {
      if (!this.#due.has(path)) grow(this.#failed, parsePath(path)).items.push(path)
    }
    for (const path of this.#due) this.#compute(path)
  }

  #mark(path: string) {
    if (this.#due.size < this.#due.add(path).size)
      grow(this.#dueTree, parsePath(path)).items.push(path)
  }

  #markReaders(segments: readonly Segment[]) {
    for (const reader of itemsOverlapping(this.#readers.tree, segments)) this.#mark(reader)
  }

  /**
   * Marks the computed paths that a write has itself set or made. `rest` leads from `path` to what was
   * written. Without it, `path` lies beside that in the same row, which the write may have made.
   */
  #findTargets(branches: Branches<Formula>, path: string, rest?: readonly Segment[]) {
    const { nextAt } = this.#context
    if (hasItems(branches) && (rest || nextAt(path) === undefined)) this.#mark(path)
    const [next, ...further] = rest ?? []
    const isRow = typeof parsePath(path).at(-1) === 'number'
    const keys =
      next === undefined
        ? keysBeneath(branches, nextAt(path))
        : [next, ...(isRow ? keysBeneath(branches) : [])]
    for (const key of new Set(keys)) {
      const inner = descend(branches, key)
      const isOnTheWay = next === undefined ? rest : `${key}` === `${next}` ? further : undefined
      if (inner.length) this.#findTargets(inner, extendPath(path, key), isOnTheWay)
    }
  }

  /** Whether the rows that a computed path lies in are there. */
  #exists(segments: readonly Segment[]) {
    let branches: Branches<Formula> = [this.#formulas]
    return segments.every((key, depth) => {
      const isNamed = branches.some(({ children }) => children.has(`${key}`))
      branches = descend(branches, key)
      if (isNamed) return true
      const value = this.#context.nextAt(formatPath(segments.slice(0, depth + 1)))
      return depth === segments.length - 1 ? value !== undefined : isContainer(value)
    })
  }

  #compute(path: string) {
    const segments = parsePath(path)
    const formula = itemsAt(this.#formulas, segments)[0]
    if (!this.#due.delete(path) || !formula || !this.#exists(segments)) return
    const context = new FieldContext(path, {
      read: (other, pattern) => this.#read(path, other, pattern ?? parsePath(other)),
      signal: abortedSignal,
      rulesOf: () => [],
    })
    this.#running.push(path)
    try {
      const value = abandonable(formula(context))
      if (isPromise(value))
        throw new TypeError(`The function for "${path}" is async, and must answer at once.`)
      this.#context.set(path, value)
    } catch (cause) {
      // A function that worked until now must not be broken by an edit, so the edit fails.
      const isNew = cause !== MISSING_INPUT && !this.#context.failed.includes(path)
      if (cause instanceof CycleError || (isNew && this.#context.canFail)) throw cause
      grow(this.#failed, segments).items.push(path)
      this.#context.fail(path, isNew ? cause : undefined)
    } finally {
      this.#running.pop()
    }
  }

  #read(reader: string, path: string, pattern: Pattern) {
    const { tree, known } = this.#readers
    const key = JSON.stringify([reader, pattern])
    if (known.size < known.add(key).size) grow(tree, pattern).items.push(reader)

    // To read an object is no reason to wait for a value inside it that is being computed.
    const isExact = (target: string) => parsePath(target).length <= pattern.length
    for (const target of itemsOverlapping(this.#dueTree, pattern)) {
      const start = this.#running.indexOf(target)
      if (start < 0) this.#compute(target)
      else if (isExact(target) && !(target === reader && pattern.includes(ANY))) {
        const cycle = [...this.#running.slice(start), target].join('" reads "')
        throw new CycleError(`Computed values depend on each other: "${cycle}".`)
      }
    }
    if (itemsOverlapping(this.#failed, pattern).some((target) => target !== reader))
      throw MISSING_INPUT
    return this.#context.nextAt(path)
  }
}
