import type { StageContext } from '../contract/stage.js'
import { same } from '../data/value.js'
import { EntryMap } from '../store/entry-map.js'
import { oldIndexes, valueOf } from '../store/entry.js'
import { COMMITTED, keyOf, pathOf, resolve, view } from '../store/overlay.js'
import { isWithin, lineage, read, type Slot } from '../store/slot.js'
import { slotFor, type Call } from './call.js'
import { checkedBy } from './change.js'
import { isComputed } from './derive.js'
import { heldAt } from './uncommitted.js'

export type Controls = Pick<StageContext, 'block' | 'warn'> & { signal(): AbortSignal }

/**
 * Values are getters, so that a stage pays only for what it uses; methods are bound, so that it can
 * destructure them. A class, because V8 is several times slower at object literals with getters.
 */
export class Context implements StageContext {
  readonly source
  readonly isRequest
  readonly block
  readonly warn
  readonly #call
  readonly #controls
  #own?: EntryMap
  #next?: unknown
  #rows?: StageContext['rows']
  #flush?: AbortController

  constructor(call: Call, controls: Controls) {
    this.#call = call
    this.#controls = controls
    this.source = call.change.source
    this.isRequest = call.engine.isRequest
    this.block = controls.block
    this.warn = controls.warn
  }

  currentAt = (path: string) => read(resolve(this.#call.node.scope, path, COMMITTED))

  nextAt = (path: string) => view(slotFor(this.#call, path), this.#call.overlay)

  changes = (path: string) => !same(this.currentAt(path), this.nextAt(path))

  touched = (path: string) => {
    const { submission, fieldStates } = this.#call.engine
    const slot = slotFor(this.#call, path)
    const isNewSinceSubmit = (at: Slot) => fieldStates.get(at).addedAfter === submission.count
    return (
      !!fieldStates.get(slot).reached ||
      (submission.count > 0 && !lineage(slot).some(isNewSinceSubmit))
    )
  }

  get sets() {
    return (path: string) => {
      const { kind, entries } = this.#call.change
      const slot = slotFor(this.#call, path)
      const own = (this.#own ??= new EntryMap(entries))
      const isSetAbove = lineage(slot).some(
        (at) => own.entry(at) && (at === slot || !own.entry(at)!.order || !own.hasBeneath(at)),
      )
      return (
        isSetAbove || own.hasBeneath(slot) || (kind.type === 'update' && !!kind.restated?.has(slot))
      )
    }
  }

  get isComputed() {
    const { engine, node } = this.#call
    return (path: string) =>
      engine.stages.deriving.size > 0 && isComputed(engine, resolve(node.scope, path, COMMITTED))
  }

  due = (path: string) =>
    !!checkedBy(this.#call.change)?.some((checked) => isWithin(slotFor(this.#call, path), checked))

  memo = (path?: string) => {
    const call = this.#call
    if (path === undefined) return (call.memo ??= new Map())
    return call.engine.notes.memoOf(call.node, slotFor(call, path))
  }

  watch = (paths: readonly string[], dependent?: string) => {
    const call = this.#call
    const { change, node } = call
    const { notes, lifecycle } = call.engine
    const slots = paths.map((path) => slotFor(call, path))
    for (const path of dependent === undefined ? call.paths : [dependent]) {
      const note = notes.open(node, slotFor(call, path))
      const before = note.watch
      if (before?.seq !== change.seq)
        lifecycle.onBlock(change, note.slot, () => notes.setWatch(note, before))
      notes.setWatch(note, { slots, seq: change.seq })
    }
  }

  get current() {
    return read(this.#call.node.scope)
  }

  get next() {
    return (this.#next ??= view(this.#call.node.scope, this.#call.overlay))
  }

  get held() {
    const { engine, node, overlay, asked } = this.#call
    if (engine.uncommitted.isEmpty) return {}
    const askedSlots = new Set(asked.map(({ slot }) => slot))
    // What `next` leaves out has not been judged, so `{ ...held, ...data }` must not release it.
    const held = heldAt(engine.uncommitted, node).filter(
      (value) =>
        (overlay.entry(value.slot) === value || askedSlots.has(value.slot)) &&
        this.#sees(value.slot),
    )
    return Object.fromEntries(held.map((value) => [this.#pathTo(value.slot), valueOf(value)]))
  }

  get reported() {
    const slots = [...this.#call.engine.notes.by(this.#call.node).reported].map(({ slot }) => slot)
    return slots.filter((slot) => this.#sees(slot)).map((slot) => this.#pathTo(slot))
  }

  get rows() {
    const { asked } = this.#call
    return (this.#rows ??= Object.fromEntries(
      asked.filter(({ order }) => order).map((list) => [this.#pathTo(list.slot), oldIndexes(list)]),
    ))
  }

  get signal() {
    return this.#controls.signal()
  }

  get flush() {
    const { engine, change, node } = this.#call
    const flush = (this.#flush ??= new AbortController())
    if (engine.lifecycle.isFlushed(change) || !node.isMounted) flush.abort()
    else if (change.route[change.step] === node)
      engine.lifecycle.onFlush(change, () => flush.abort())
    return flush.signal
  }

  #pathTo(slot: Slot) {
    return pathOf(slot, this.#call.overlay, this.#call.node.scope)
  }

  /** False for what lies in a row that the change removes, or that is not there yet. */
  #sees(slot: Slot) {
    const { node, overlay } = this.#call
    return lineage(slot).every((at) => isWithin(node.scope, at) || keyOf(at, overlay) !== undefined)
  }
}

/** For the callbacks of a stage that answer by returning, such as `confirm`. */
export function contextWithoutAnswer(call: Call) {
  const ignore = () => {}
  return new Context(call, {
    block: ignore,
    warn: ignore,
    signal: () => new AbortController().signal,
  })
}
