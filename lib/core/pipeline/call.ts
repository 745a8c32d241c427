import { parsePath } from '../data/path.js'
import { overrides, valueOf } from '../store/entry.js'
import { Layer } from '../store/layer.js'
import { committedRows, isDraft, lineage, read, type Slot } from '../store/slot.js'
import { keyOf, pathOf, step, type Lens } from '../store/view.js'
import type { Change, Part } from './change.js'
import type { Engine } from './engine.js'
import { select, type Selection } from './fields.js'
import type { Mount } from './mount.js'
import type { Patch } from './stage.js'

/** One question to one stage: what it is shown, and how its paths map to slots. */
export interface Call extends Selection {
  readonly engine: Engine
  readonly change: Change
  readonly mount: Mount
  readonly time: number
  /** The change and all that the stage holds. */
  readonly lens: Lens
  readonly data: Patch
  /** The entry and the value behind each key of `data`, which the stage is free to mutate. */
  readonly given: ReadonlyMap<string, { readonly entry: Part; readonly value: unknown }>
  memo?: Map<unknown, unknown>
  /** Where the change's rows were when the stage was called. */
  anchors?: Map<string, Slot>
}

export function openCall(
  engine: Engine,
  change: Change,
  mount: Mount,
  entries = change.entries,
): Call {
  const lens = lensOf(engine, mount, entries)
  const { asked, rest } = select(mount, entries, lens)
  const data: Patch = {}
  const given = new Map<string, { entry: Part; value: unknown }>()
  for (const entry of asked) {
    const path = pathOf(entry.slot, lens, mount.scope)
    given.set(path, { entry, value: (data[path] = valueOf(entry)) })
  }
  return { engine, change, mount, time: ++engine.clock, lens, asked, rest, data, given }
}

function lensOf(engine: Engine, mount: Mount, entries: readonly Part[]): Lens {
  const layer = new Layer()
  for (const entry of entries) if (!entry.probe) layer.add(entry)
  // An edit in a row that is not committed yet needs a path: the row stands after all others.
  for (const entry of entries) {
    for (const row of lineage(entry.slot)) {
      const list = row.parent!
      if (!isDraft(row) || layer.entry(list)) continue
      const order = [...committedRows(list), ...list.drafts!]
      layer.add({ slot: list, value: order.map(read), time: engine.clock, order, partial: true })
    }
  }
  const held = (slot: Slot) => {
    const claim = engine.claims.entry(slot)
    if (claim?.at !== mount || claim.change) return
    // A held order would give an edit beneath it another index in `data` than in `current`.
    if (claim.order && layer.hasBeneath(slot)) return
    const replaced = lineage(slot).some(
      (at) => layer.entry(at) && overrides(layer.entry(at)!, slot),
    )
    return replaced ? undefined : claim
  }
  return {
    entry: (slot) => layer.entry(slot) ?? held(slot),
    branches: (slot) =>
      engine.claims.hasBeneath(slot)
        ? new Set([...layer.branches(slot), ...engine.claims.branches(slot)])
        : layer.branches(slot),
  }
}

/** Lets the paths of a late answer find their rows, wherever these have moved by then. */
export function anchor(call: Call) {
  call.anchors = new Map()
  for (const { slot } of call.asked) {
    for (const at of lineage(slot).slice(0, -1)) {
      call.anchors.set(`${at.parent!.id}.${keyOf(at, call.lens)}`, at)
    }
  }
}

export function slotAt(call: Call, path: string): Slot {
  return (
    call.given.get(path)?.entry.slot ??
    parsePath(path).reduce(
      (slot, key) => call.anchors?.get(`${slot.id}.${key}`) ?? step(slot, key, call.lens),
      call.mount.scope,
    )
  )
}
