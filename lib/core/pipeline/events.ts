import { Subject } from 'rxjs'
import type { FormEvent, Origin } from '../contract/event.js'
import type { Patch } from '../contract/stage.js'
import { nameOf, type StageNode } from '../state/stage-tree.js'
import { valueOf, type Entry } from '../store/entry.js'
import { pathOf, type Overlay } from '../store/overlay.js'
import type { Change } from './change.js'

/** One value that a commit has altered. */
export interface Written {
  readonly path: string
  readonly value: unknown
  readonly before?: unknown
}

const byPath = (writes: readonly Written[], side: 'value' | 'before') =>
  Object.fromEntries(writes.map((write) => [write.path, write[side]]))

export const detailsOf = (writes: readonly Written[]) => ({
  paths: writes.map(({ path }) => path),
  data: byPath(writes, 'value'),
  previous: byPath(writes, 'before'),
})

type Details = () => Partial<FormEvent>

const eventOf = (
  change: number,
  source: Origin,
  outcome: FormEvent['outcome'],
  details?: Partial<FormEvent>,
): FormEvent => ({
  change,
  source,
  outcome,
  route: [],
  paths: [],
  data: {},
  time: performance.now(),
  ...details,
})

/** Makes a form's `events$`. It builds an event only if someone listens. */
export class Events {
  readonly #subject = new Subject<FormEvent>()
  readonly stream = this.#subject.asObservable()
  /** Only the events of a stage that fails or blocks a change, for a listener who needs no others. */
  readonly refusals = new Subject<FormEvent>()
  readonly #uncommitted

  constructor(uncommitted: Overlay) {
    this.#uncommitted = uncommitted
  }

  patchOf(entries: readonly Entry[]): Patch {
    const own = new Map(entries.map((entry) => [entry.slot, entry]))
    // A path depends on the order of the rows above it, and on nothing beneath.
    const overlay: Overlay = {
      entry: (slot) => own.get(slot) ?? this.#uncommitted.entry(slot),
      branches: () => [],
    }
    return Object.fromEntries(entries.map((entry) => [pathOf(entry.slot, overlay), valueOf(entry)]))
  }

  /** Tells of one step of a change: with `node`, of that stage's answer. */
  emit(change: Change, outcome: FormEvent['outcome'], node?: StageNode, details?: Details) {
    const isRefusal = node && (outcome === 'failed' || outcome === 'blocked')
    if (!this.#subject.observed && !(isRefusal && this.refusals.observed)) return
    const { kind, seq, source, entries, route } = change
    // A check proposes nothing, so only its refusal by a guard is news.
    const proposes = kind.type !== 'check' && !entries[0]?.forReview
    if (!proposes && !(node && outcome === 'blocked')) return
    const data = this.patchOf(entries)
    const event = eventOf(seq, source, outcome, {
      ...(node && { stage: nameOf(node), step: route.indexOf(node) }),
      route: route.map(nameOf),
      paths: Object.keys(data),
      data,
      ...details?.(),
    })
    this.#subject.next(event)
    if (isRefusal) this.refusals.next(event)
  }

  /** Tells of something that passes no stage, such as a load. */
  emitOutside(change: number, source: Origin, outcome: FormEvent['outcome'], details?: Details) {
    if (this.#subject.observed) this.#subject.next(eventOf(change, source, outcome, details?.()))
  }
}
