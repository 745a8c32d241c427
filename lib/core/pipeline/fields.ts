import { ANY, covers, overlaps, parsePattern, toSegment, type Pattern } from '../data/path.js'
import { keysOf, same } from '../data/value.js'
import type { StageNode } from '../state/stage-tree.js'
import { EntryMap } from '../store/entry-map.js'
import { listed, segmentsOf, stated, step, view, type Overlay } from '../store/overlay.js'
import { isInNewRow, isWithin, read, type Slot } from '../store/slot.js'
import type { Part } from './change.js'

/** A piece of a larger entry, cut out because it matches the stage's `fields`. */
export interface Piece extends Part {
  readonly of?: Part
}

export interface Split {
  readonly asked: readonly Piece[]
  /** What the stage does not see. It shares the fate of what it does. */
  readonly rest: readonly Part[]
}

const committed = (slot: Slot) => (isInNewRow(slot) ? undefined : read(slot))

/** Splits a change into what concerns a stage, by its scope and `fields`, and the rest. */
export function split(
  { stage, scope }: StageNode,
  entries: readonly Part[],
  overlay: Overlay,
): Split {
  if (!stage?.fields && entries.every(({ slot }) => isWithin(slot, scope))) {
    return { asked: entries, rest: [] }
  }
  const patterns = stage?.fields?.map(parsePattern) ?? [[]]
  const asked = new Map<Slot, Piece>()
  const rest: Part[] = []
  const cut = (of: Part, slot: Slot, [part, ...more]: Pattern) => {
    const value = (slot === of.slot ? stated : listed)(slot, overlay)
    if (part === undefined) {
      const order = overlay.entry(slot)?.order
      if (asked.has(slot) || same(value, committed(slot))) return
      return void asked.set(slot, { slot, value, time: of.time, order, of })
    }
    const keys =
      part === ANY ? keysOf(value, !overlay.entry(slot)?.order && read(slot)) : [`${part}`]
    for (const key of keys) {
      if (key !== '__proto__') cut(of, step(slot, toSegment(key), overlay), more)
    }
  }
  for (const entry of entries) {
    const inside = isWithin(entry.slot, scope)
    const segments = inside && stage?.fields ? segmentsOf(entry.slot, overlay, scope) : []
    if (inside && patterns.some((pattern) => covers(pattern, segments))) {
      asked.set(entry.slot, entry)
      continue
    }
    rest.push(entry)
    if (!inside && !isWithin(scope, entry.slot)) continue
    for (const pattern of patterns) {
      if (!overlaps(pattern, segments)) continue
      cut(entry, inside ? entry.slot : scope, pattern.slice(segments.length))
    }
  }
  return { asked: [...asked.values()], rest }
}

/** Puts what became of the pieces back into the entries that they were cut from. */
export function rejoin({ asked, rest }: Split, passed: Map<Slot, Part>): Part[] {
  const edits = new Map<Part, EntryMap>()
  for (const piece of asked) {
    if (!piece.of) continue
    const result = passed.get(piece.slot) ?? { ...piece, value: committed(piece.slot) }
    passed.delete(piece.slot)
    if (result === piece) continue
    if (!edits.has(piece.of)) edits.set(piece.of, new EntryMap([piece.of]))
    edits.get(piece.of)!.add(result)
  }
  return rest.map((entry) => {
    const layer = edits.get(entry)
    return layer ? { ...entry, value: view(entry.slot, layer), forReview: false } : entry
  })
}
