import { Subject } from 'rxjs'
import type { Entry } from '../store/entry.js'
import type { Slot } from '../store/slot.js'
import { isOutdated, release, withdraw, type Claim } from './claims.js'
import { reportError, stir, turn, type Engine } from './engine.js'
import { emit, patchOf } from './events.js'
import type { Mount } from './mount.js'
import { sweepDrafts } from './notes.js'
import { closeEdit, type Edit } from './take-back.js'
import type { Outcome, Source } from './stage.js'

/** An entry on its way through the stages. */
export interface Part extends Entry {
  /** Only shown to the stage, to be judged again. Unless altered, it is neither held nor committed. */
  readonly probe?: boolean
}

/** What a stage with a `confirm` passed. */
export interface Pass {
  readonly mount: Mount
  readonly entries: readonly Part[]
  readonly memo?: Map<unknown, unknown>
}

export class Change {
  seq: number
  /** The index in `route` of the stage that has it. */
  step = 0
  readonly depth: number
  readonly stopped = new Subject<void>()
  /** Counts stops, so that a start that was queued before one is void. */
  stops = 0

  /** What it shows while pending, and what it pushed aside to do so. */
  claims: Claim[] = []
  displaced: Claim[] = []
  /** Puts back the errors that it cleared, should it be blocked. */
  undo: (readonly [Slot, () => void])[] = []
  passes: Pass[] = []

  /** Time has passed since some stage answered, so its `confirm` is due. */
  waited?: boolean
  flushed?: boolean
  onFlush?: () => void
  /** It proposes nothing new: a retry, or a second look. */
  again?: boolean
  /** It is the check of these slots at submit, and commits nothing. */
  checks?: readonly Slot[]
  /** If its route passes it, it waits for a field to be bound, and is not committed. */
  shelved?: boolean
  /** Some of it is held, whatever becomes of the rest. */
  failed?: boolean

  /** The run of typing that it is a key of. */
  edit?: Edit
  /** The stage that returned no promise for it, and has said nothing so far. */
  unansweredAt?: Mount
  /** That stage's time has run out. */
  lapsed?: boolean

  outcome?: Outcome
  /** Those who wait to hear how it ends. */
  listeners: ((outcome: Outcome) => void)[] = []

  constructor(
    engine: Engine,
    public entries: readonly Part[],
    readonly route: readonly Mount[],
    readonly source: Source,
    listener?: (outcome: Outcome) => void,
  ) {
    if (listener) this.listeners.push(listener)
    this.seq = ++engine.clock
    this.depth = engine.queue ? engine.depth + 1 : 0
  }
}

const MAX_CHAIN = 100
const MAX_STEPS_PER_TURN = 200_000

/** Sends a new change into the pipeline. Call it inside a turn. */
export function propose(engine: Engine, change: Change) {
  emit(engine, change, 'started')
  if (change.depth > MAX_CHAIN || engine.queue!.length > MAX_STEPS_PER_TURN) {
    const paths = Object.keys(patchOf(engine, change.entries)).join('", "')
    const advice = 'A stage or onChange must stop updating once the value is right.'
    reportError(engine, new Error(`Stopped a loop of changes to "${paths}". ${advice}`))
    finish(engine, change, 'blocked')
  } else {
    run(engine, change)
  }
}

function run(engine: Engine, change: Change) {
  engine.underWay.add(change)
  engine.depth = change.depth
  engine.changes.next(change)
}

export function stop(engine: Engine, change: Change) {
  change.stops++
  change.stopped.next()
  engine.underWay.delete(change)
}

/** Asks the stage that has the change once more, after the present step. */
export function restart(engine: Engine, change: Change) {
  stop(engine, change)
  engine.underWay.add(change)
  const { stops } = change
  turn(engine, () => stops === change.stops && run(engine, change))
}

/** A copy that goes on by itself with some of the entries. */
export function fork(engine: Engine, change: Change, entries: readonly Part[]): Change {
  const { seq, step, flushed, again, passes, edit } = change
  const copy = new Change(engine, entries, change.route, change.source)
  return Object.assign(copy, { seq, step, flushed, again, edit, passes: [...passes], waited: true })
}

export function flush(change: Change) {
  change.flushed = true
  change.onFlush?.()
}

/** Ends a change. What it displaced comes back, unless something newer has taken its place. */
export function finish(engine: Engine, first: Change, outcome: Outcome) {
  // A list and not recursion: each key typed beneath a debounce adds a link to this chain.
  const ending: [Change, Outcome][] = [[first, outcome]]
  for (const [change, end] of ending) {
    if (change.outcome) continue
    change.outcome = change.failed ? 'failed' : end
    stop(engine, change)
    withdraw(engine, change)
    for (const [slot, undo] of change.outcome === 'blocked' ? change.undo.reverse() : []) {
      if (!isOutdated(engine, slot, change.seq)) undo()
    }
    if (change.outcome !== 'committed') emit(engine, change, change.outcome)
    ending.push(...release(engine, change))
    for (const { slot, probe } of change.entries) {
      if (!probe) sweepDrafts(engine, slot)
      stir(engine, slot)
    }
    stir(engine, engine.root)
    if (change.outcome === 'blocked') engine.submission.onBlocked?.(change)
    const { edit } = change
    if (edit?.ended) turn(engine, () => closeEdit(engine, edit))
    for (const listener of change.listeners) listener(change.outcome)
  }
}
