import { covers, parsePattern, type Segment } from '../data/path.js'
import { isContainer, REMOVE, same } from '../data/value.js'
import type { StageNode } from '../state/stage-tree.js'
import { assertWritable } from '../store/assert.js'
import { EntryMap } from '../store/entry-map.js'
import type { Entry } from '../store/entry.js'
import {
  COMMITTED,
  keyOf,
  pathOf,
  resolve,
  segmentsOf,
  shallowView,
  view,
} from '../store/overlay.js'
import { lineage, readOrRemove, walk, type Slot } from '../store/slot.js'
import { stamp, stampWithin, write, type Altered } from '../store/write.js'
import type { Engine } from './engine.js'
import type { Written } from './events.js'

const UNCOMPUTED = { code: 'compute', message: 'This could not be computed.' }

/** Bounds stages that compute each other's inputs. */
const MAX_ROUNDS = 100

/** What each stage with a `derive` remembers. One that is not in here has yet to run in full. */
const memos = /* @__PURE__ */ new WeakMap<StageNode, Map<unknown, unknown>>()

/** Whether a stage computes the value at a slot, or at `inner` beneath it. */
export function isComputed(
  { stages }: Engine,
  slot: Slot,
  inner: readonly Segment[] = [],
): boolean {
  if (!stages.deriving.size) return false
  return lineage(slot).some((scope) =>
    [...(stages.deriving.get(scope) ?? [])].some(({ stage }) => {
      const path = [...segmentsOf(slot, COMMITTED, scope), ...inner]
      return stage!.computes?.some((pattern) => covers(parsePattern(pattern), path))
    }),
  )
}

/** What deriving has found: the values to write, and for each slot that it covered, whether that failed. */
export interface Derived {
  readonly entries: readonly Entry[]
  readonly results: readonly (readonly [StageNode, Slot, failed: boolean])[]
}

const NOTHING: Derived = { entries: [], results: [] }

/**
 * Asks the stages with a `derive` what follows from a write, and writes nothing. `written` are the slots
 * that it sets, and `entries` its values if they are not committed yet; then a throw is to fail the change.
 */
export function derive(
  engine: Engine,
  written: readonly Slot[],
  entries?: readonly Entry[],
  isQuiet = false,
): Derived {
  const { stages, notes, scheduler } = engine
  if (!stages.deriving.size) return NOTHING
  const overlay = new EntryMap(entries)
  const derived = new Map<Slot, Entry>()
  const results: [StageNode, Slot, boolean][] = []
  const queue = new Map<StageNode, Set<Slot>>()

  const tell = (slot: Slot, by?: StageNode) => {
    const add = (scope: Slot, altered: Slot) => {
      for (const node of stages.deriving.get(scope) ?? []) {
        if (node !== by) queue.set(node, (queue.get(node) ?? new Set<Slot>()).add(altered))
      }
    }
    for (const scope of lineage(slot)) add(scope, slot)
    walk(slot, (scope) => add(scope, scope))
  }
  // A row that is not committed yet is computed when it is.
  const isInData = (slot: Slot) =>
    lineage(slot).every((at) => !at.gone && (!at.parent || keyOf(at, overlay) !== undefined))
  for (const slot of written) if (isInData(slot)) tell(slot)

  const rounds = new Map<StageNode, number>()
  for (const [node, slots] of queue) {
    const { scope } = node
    queue.delete(node)
    if (!isInData(scope) || !isContainer(shallowView(scope, overlay))) continue
    const pathTo = (slot: Slot) => pathOf(slot, overlay, scope)
    if (rounds.set(node, (rounds.get(node) ?? 0) + 1).get(node)! > MAX_ROUNDS) {
      throw new TypeError(
        `Computed values depend on each other: "${[...slots].map(pathTo).join('", "')}".`,
      )
    }
    const settle = (path: string, value: unknown, failed: boolean) => {
      const slot = resolve(scope, path, overlay)
      results.push([node, slot, failed])
      if (same(view(slot, overlay), value)) return
      assertWritable(slot, overlay)
      const entry = { slot, value: value === undefined ? REMOVE : value, time: scheduler.now }
      overlay.add(entry)
      derived.set(slot, entry)
      tell(slot, node)
    }
    // A form without data is still loading, and what its functions throw says nothing.
    const isEmpty = () => isQuiet || !Object.keys(view(scope, overlay) as object).length
    const memo = memos.get(node) ?? new Map()
    node.stage!.derive!({
      altered: memos.has(node) ? [...slots].map(pathTo) : [''],
      failed: [...notes.by(node).reported]
        .map(({ slot }) => slot)
        .filter(isInData)
        .map(pathTo),
      canFail: !!entries && memos.has(node),
      memo,
      nextAt: (path) => view(resolve(scope, path, overlay), overlay),
      set: (path, value) => settle(path, value, false),
      fail(path, cause) {
        settle(path, undefined, true)
        if (cause !== undefined && !isEmpty()) scheduler.reportError(cause)
      },
    })
    if (!isQuiet) memos.set(node, memo)
  }
  return { entries: [...derived.values()], results }
}

/** Writes what `derive` has found, after the write that it follows from. */
export function writeDerived(
  engine: Engine,
  { entries, results }: Derived,
  altered: Altered,
): Written[] {
  const { notes, scheduler } = engine
  for (const [node, slot, failed] of results) {
    if (failed || notes.find(node, slot)) notes.setErrors(node, slot, failed ? [UNCOMPUTED] : [])
    const note = notes.find(node, node.scope)
    if (note) notes.setReport(note)
  }
  return entries.map(({ slot, value }) => {
    const before = readOrRemove(slot)
    write(slot, value, altered)
    stamp(slot, scheduler.tick(), 0, true)
    stampWithin(slot, scheduler.now)
    return { path: pathOf(slot, COMMITTED), value, before }
  })
}

/** Brings computed values up to date after a write that cannot fail, such as a load. */
export function deriveAfter(engine: Engine, written: readonly Slot[], altered: Altered): Written[] {
  try {
    return writeDerived(engine, derive(engine, written), altered)
  } catch (cause) {
    engine.scheduler.reportError(cause)
    for (const node of [...engine.stages.deriving.values()].flatMap((nodes) => [...nodes])) {
      memos.delete(node)
      engine.notes.setErrors(node, node.scope, [UNCOMPUTED])
    }
    return []
  }
}

/** Has a stage compute all of its values, if it has not yet or is to do so `again`. */
export function deriveAll(engine: Engine, node: StageNode, again: boolean) {
  if (!node.stage!.derive || (memos.has(node) && !again)) return
  memos.delete(node)
  engine.scheduler.run(() => {
    if (memos.has(node)) return
    const altered: Altered = new Map()
    deriveAfter(engine, [node.scope], altered)
    engine.lifecycle.afterWrite(altered)
    // Its first values may have been written before anyone could be told.
    engine.scheduler.notify(node.scope, true)
    engine.commits.next()
  })
}

/** Computes for a form that is being made or first rendered, and so tells nobody. A cycle throws. */
export function deriveQuietly(engine: Engine, scope: Slot) {
  for (const { slot, value } of derive(engine, [scope], undefined, true).entries)
    write(slot, value, new Map())
}
