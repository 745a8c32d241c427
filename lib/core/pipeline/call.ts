import type { Patch } from '../contract/stage.js'
import { parsePath } from '../data/path.js'
import type { StageNode } from '../state/stage-tree.js'
import { EntryMap } from '../store/entry-map.js'
import { overrides, valueOf } from '../store/entry.js'
import { keyOf, pathOf, step, type Overlay } from '../store/overlay.js'
import { committedRows, isInNewRow, isNewRow, lineage, read, type Slot } from '../store/slot.js'
import type { Change, Part } from './change.js'
import type { Engine } from './engine.js'
import { split, type Split } from './fields.js'

/** One question to one stage: what it is shown, and how its paths map to slots. */
export interface Call extends Split {
  readonly engine: Engine
  readonly change: Change
  readonly node: StageNode
  readonly time: number
  /** The change and all that the stage holds. */
  readonly overlay: Overlay
  readonly data: Patch
  /** The path and the value of each of `asked`. `data` has them too, but the stage may mutate that. */
  readonly paths: readonly string[]
  readonly values: readonly unknown[]
  indexes?: Map<string, number>
  memo?: Map<unknown, unknown>
  /** Where the change's rows were when the stage was called. */
  anchors?: Map<string, Slot>
}

export function openCall(
  engine: Engine,
  change: Change,
  node: StageNode,
  entries = change.entries,
): Call {
  const overlay = overlayOf(engine, node, entries)
  const { asked, rest } = split(node, entries, overlay)
  const paths = asked.map(({ slot }) => pathOf(slot, overlay, node.scope))
  const data: Patch = {}
  const values = asked.map((entry, i) => (data[paths[i]!] = valueOf(entry)))
  const time = engine.scheduler.tick()
  return { engine, change, node, time, overlay, asked, rest, data, paths, values }
}

/** The index in `asked` of the entry at a path, or -1. */
export function indexOfPath(call: Call, path: string): number {
  const { paths } = call
  if (paths.length < 2) return paths.indexOf(path)
  return (call.indexes ??= new Map(paths.map((each, i) => [each, i]))).get(path) ?? -1
}

/** The entries of a change, as an overlay. */
function layerOf(engine: Engine, entries: readonly Part[]) {
  const layer = new EntryMap()
  for (const entry of entries) if (!entry.forReview) layer.add(entry)
  // An edit in a row that is not committed yet needs a path: the row stands after all others.
  for (const entry of entries) {
    if (!isInNewRow(entry.slot)) continue
    for (const row of lineage(entry.slot)) {
      const list = row.parent!
      if (!isNewRow(row) || layer.entry(list)) continue
      const order = [...committedRows(list), ...list.newRows!]
      layer.add({
        slot: list,
        value: order.map(read),
        time: engine.scheduler.now,
        order,
        partial: true,
      })
    }
  }
  return layer
}

function overlayOf(engine: Engine, node: StageNode, entries: readonly Part[]): Overlay {
  const layer = layerOf(engine, entries)
  const held = (slot: Slot) => {
    const value = engine.uncommitted.entry(slot)
    if (value?.state !== 'held' || value.at !== node) return
    // A held order would give an edit beneath it another index in `data` than in `current`.
    if (value.order && layer.hasBeneath(slot)) return
    const replaced = lineage(slot).some(
      (at) => layer.entry(at) && overrides(layer.entry(at)!, slot),
    )
    return replaced ? undefined : value
  }
  return {
    entry: (slot) => layer.entry(slot) ?? held(slot),
    branches: (slot) =>
      engine.uncommitted.hasBeneath(slot)
        ? new Set([...layer.branches(slot), ...engine.uncommitted.branches(slot)])
        : layer.branches(slot),
  }
}

/** Lets the paths of a late answer find their rows, wherever these have moved by then. */
export function anchor(call: Call) {
  call.anchors = new Map()
  for (const { slot } of call.asked) {
    for (const at of lineage(slot).slice(0, -1)) {
      call.anchors.set(`${at.parent!.id}.${keyOf(at, call.overlay)}`, at)
    }
  }
}

export function slotFor(call: Call, path: string): Slot {
  if (path === '') return call.node.scope
  return (
    call.asked[indexOfPath(call, path)]?.slot ??
    parsePath(path).reduce(
      (slot, key) => call.anchors?.get(`${slot.id}.${key}`) ?? step(slot, key, call.overlay),
      call.node.scope,
    )
  )
}
