import { same } from '../data/value.js'
import { oldIndexes, valueOf } from '../store/entry.js'
import { isWithin, lineage, read, type Slot } from '../store/slot.js'
import { COMMITTED, keyOf, pathOf, resolve, view } from '../store/view.js'
import { slotAt, type Call } from './call.js'
import { heldAt } from './claims.js'
import { noteOf, setWatch } from './notes.js'
import type { StageContext } from './stage.js'

export type Controls = Pick<StageContext, 'block' | 'warn'> & { signal(): AbortSignal }

/** Everything is a getter or a function, so that a stage pays only for what it uses. */
export function createContext(call: Call, controls: Controls): StageContext {
  const { engine, change, mount, lens } = call
  const { scope } = mount
  const pathTo = (slot: Slot) => pathOf(slot, lens, scope)
  const inView = ({ slot }: { slot: Slot }) =>
    lineage(slot).every((at) => !at.parent || isWithin(scope, at) || keyOf(at, lens) !== undefined)
  const currentAt = (path: string) => read(resolve(scope, path, COMMITTED))
  const nextAt = (path: string) => view(slotAt(call, path), lens)
  let next: unknown, rows: StageContext['rows'], flush: AbortController

  return {
    source: change.source,
    block: controls.block,
    warn: controls.warn,
    currentAt,
    nextAt,
    changes: (path) => !same(currentAt(path), nextAt(path)),
    touched: (path) => engine.submission.count > 0 || !!slotAt(call, path).visit?.reached,
    due: (path) => !!change.checks?.some((checked) => isWithin(slotAt(call, path), checked)),
    memo: (path) => (noteOf(mount, slotAt(call, path)).memo ??= new Map()),
    watch(paths, dependent) {
      const slots = paths.map((path) => slotAt(call, path))
      for (const path of dependent === undefined ? call.given.keys() : [dependent]) {
        const note = noteOf(mount, slotAt(call, path))
        const before = note.watch
        if (!call.watched.has(note.slot))
          change.undo.push([note.slot, () => setWatch(note, before)])
        call.watched.add(note.slot)
        setWatch(note, { slots, seq: change.seq })
      }
    },
    get current() {
      return read(scope)
    },
    get next() {
      return (next ??= view(scope, lens))
    },
    get held() {
      const held = heldAt(engine, mount).filter((claim) => inView(claim))
      return Object.fromEntries(held.map((claim) => [pathTo(claim.slot), valueOf(claim)]))
    },
    get reported() {
      return [...mount.reported].filter(inView).map(({ slot }) => pathTo(slot))
    },
    get rows() {
      const lists = call.asked.filter(({ order }) => order)
      return (rows ??= Object.fromEntries(
        lists.map((list) => [pathTo(list.slot), oldIndexes(list)]),
      ))
    },
    get signal() {
      return controls.signal()
    },
    get flush() {
      flush ??= new AbortController()
      if (change.flushed || engine.hurry || mount.dead) flush.abort()
      else if (change.route[change.step] === mount) change.onFlush = () => flush.abort()
      return flush.signal
    },
  }
}
