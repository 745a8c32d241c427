import { valueOf, type Entry } from '../store/entry.js'
import { pathOf, type Lens } from '../store/view.js'
import type { Change } from './change.js'
import type { Engine } from './engine.js'
import { nameOf, type Mount } from './mount.js'
import type { Outcome, Patch, Source } from './stage.js'

/** Where new data came from: a change, or one of the owner's ways past the stages. */
export type Origin = Source | 'reset' | 'load'

/** One step of one change. Its paths start at the root of the form. */
export interface FormEvent {
  /** The same number for every step of a change. */
  change: number
  source: Origin
  /** What a stage answered or, without `stage`, how the change began or ended. */
  outcome: Outcome | 'started' | 'pending' | 'passed' | 'submitted'
  stage?: string
  /** The names of the stages on its way, nearest first, and the place of `stage` among them. */
  route: readonly string[]
  step?: number
  /** What it sets; for a block, the paths at fault; for a commit, those that changed. */
  paths: readonly string[]
  /** What the stage received, or what was proposed or committed. */
  data: Patch
  passed?: Patch
  errors?: Readonly<Record<string, string>>
  /** For a commit, the values that it replaced: `REMOVE` where there was no such key. */
  previous?: Patch
  /** Milliseconds, by `performance.now()`. */
  time: number
}

export function patchOf(engine: Engine, entries: readonly Entry[]): Patch {
  const own = new Map(entries.map((entry) => [entry.slot, entry]))
  // A path depends on the orders above it, and on nothing beneath.
  const lens: Lens = {
    entry: (slot) => own.get(slot) ?? engine.claims.entry(slot),
    branches: () => [],
  }
  return Object.fromEntries(entries.map((entry) => [pathOf(entry.slot, lens), valueOf(entry)]))
}

/** Builds an event only if someone listens. */
export function emit(
  engine: Engine,
  change: Pick<Change, 'seq' | 'entries' | 'route' | 'checks'> & { source: Origin },
  outcome: FormEvent['outcome'],
  mount?: Mount,
  details?: () => Partial<FormEvent>,
) {
  if (!engine.events.observed) return
  // A check proposes nothing, so only its refusal by a guard is news.
  if ((change.checks || change.entries[0]?.probe) && !(mount && outcome === 'blocked')) return
  const data = patchOf(engine, change.entries)
  engine.events.next({
    change: change.seq,
    source: change.source,
    outcome,
    ...(mount && { stage: nameOf(mount), step: change.route.indexOf(mount) }),
    route: change.route.map(nameOf),
    paths: Object.keys(data),
    data,
    time: performance.now(),
    ...details?.(),
  })
}
