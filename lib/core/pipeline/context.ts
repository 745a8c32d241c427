import { same } from '../data/value.js'
import { oldIndexes, valueOf } from '../store/entry.js'
import { isWithin, lineage, read, type Slot } from '../store/slot.js'
import { COMMITTED, keyOf, pathOf, resolve, view } from '../store/view.js'
import { slotAt, type Call } from './call.js'
import { heldAt } from './claims.js'
import { noteOf, setWatch } from './notes.js'
import type { StageContext } from './stage.js'

export type Controls = Pick<StageContext, 'block' | 'warn'> & { signal(): AbortSignal }

/**
 * Values are getters, so that a stage pays only for what it uses; methods are bound, so that it can
 * destructure them. A class, because V8 is several times slower at object literals with getters.
 */
export class Context implements StageContext {
  readonly source
  readonly block
  readonly warn
  readonly #call
  readonly #controls
  #next?: unknown
  #rows?: StageContext['rows']
  #flush?: AbortController

  constructor(call: Call, controls: Controls) {
    this.#call = call
    this.#controls = controls
    this.source = call.change.source
    this.block = controls.block
    this.warn = controls.warn
  }

  currentAt = (path: string) => read(resolve(this.#call.mount.scope, path, COMMITTED))

  nextAt = (path: string) => view(slotAt(this.#call, path), this.#call.lens)

  changes = (path: string) => !same(this.currentAt(path), this.nextAt(path))

  touched = (path: string) =>
    this.#call.engine.submission.count > 0 || !!slotAt(this.#call, path).visit?.reached

  due = (path: string) =>
    !!this.#call.change.checks?.some((checked) => isWithin(slotAt(this.#call, path), checked))

  memo = (path?: string) => {
    const call = this.#call
    const owner = path === undefined ? call : noteOf(call.engine, call.mount, slotAt(call, path))
    return (owner.memo ??= new Map())
  }

  watch = (paths: readonly string[], dependent?: string) => {
    const call = this.#call
    const { change, mount } = call
    const slots = paths.map((path) => slotAt(call, path))
    for (const path of dependent === undefined ? call.given.keys() : [dependent]) {
      const note = noteOf(call.engine, mount, slotAt(call, path))
      const before = note.watch
      if (before?.seq !== change.seq) change.undo.push([note.slot, () => setWatch(note, before)])
      setWatch(note, { slots, seq: change.seq })
    }
  }

  get current() {
    return read(this.#call.mount.scope)
  }

  get next() {
    return (this.#next ??= view(this.#call.mount.scope, this.#call.lens))
  }

  get held() {
    const { engine, mount, lens, asked } = this.#call
    const askedSlots = new Set(asked.map(({ slot }) => slot))
    // What `next` leaves out has not been judged, so `{ ...held, ...data }` must not release it.
    const held = heldAt(engine, mount).filter(
      (claim) =>
        (lens.entry(claim.slot) === claim || askedSlots.has(claim.slot)) && this.#sees(claim.slot),
    )
    return Object.fromEntries(held.map((claim) => [this.#pathTo(claim.slot), valueOf(claim)]))
  }

  get reported() {
    const slots = [...this.#call.mount.reported].map(({ slot }) => slot)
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
    const { engine, change, mount } = this.#call
    const flush = (this.#flush ??= new AbortController())
    if (change.flushed || engine.hurry || mount.dead) flush.abort()
    else if (change.route[change.step] === mount) change.onFlush = () => flush.abort()
    return flush.signal
  }

  #pathTo(slot: Slot) {
    return pathOf(slot, this.#call.lens, this.#call.mount.scope)
  }

  /** False for what lies in a row that the change removes, or that is not there yet. */
  #sees(slot: Slot) {
    const { mount, lens } = this.#call
    return lineage(slot).every((at) => isWithin(mount.scope, at) || keyOf(at, lens) !== undefined)
  }
}
