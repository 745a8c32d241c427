import { Subject } from 'rxjs'
import { advice } from '../advice.js'
import type { Outcome, Source } from '../contract/stage.js'
import { group } from '../data/rows.js'
import type { Note } from '../state/notes.js'
import type { StageNode } from '../state/stage-tree.js'
import { EntryMap } from '../store/entry-map.js'
import { bare, overrides, type Entry } from '../store/entry.js'
import type { Scheduler } from '../store/scheduler.js'
import { lineage, type Slot } from '../store/slot.js'
import { dropNewRows, type Altered } from '../store/write.js'
import {
  editOf,
  type Approval,
  type Change,
  type End,
  type Held,
  type Kind,
  type Parking,
  type Part,
  type Pending,
  type Phase,
  type Uncommitted,
} from './change.js'
import { Events } from './events.js'
import { isOutdated, type UncommittedValues } from './uncommitted.js'

type Listener = (outcome: Outcome) => void

/** A change as this module sees it: writable, and with what no other module needs. */
type Own = { -readonly [Key in keyof Change]: Change[Key] } & {
  displaced: Uncommitted[]
  readonly stopped: Subject<void>
  /** Its values that are on show while it is pending, and those that a stage has held. */
  pending: Uncommitted[]
  held: Uncommitted[]
  /** Each puts back an error or a watch that it replaced, should it be blocked. */
  rollbacks: (readonly [Slot, () => void])[]
  listeners: Listener[]
  /** `'now'` once its waiting should end. Until then, what ends the present stage's waiting. */
  flush?: 'now' | (() => void)
}

/** What can take slots from older changes: a change, or a write that passes no stage. */
type Taker = Pick<Own, 'seq' | 'displaced'> & Partial<Pick<Own, 'phase' | 'flush'>>

const own = (change: Change) => change as Own
const silenceOf = (phase?: Phase) => (phase && 'silentAt' in phase ? phase.silentAt : undefined)
const RUNNING: Phase = { type: 'running' }
const MAX_CHAIN = 100
const MAX_STEPS_PER_BATCH = 200_000

/**
 * Makes every transition of a form's changes and uncommitted values: see the diagram in
 * docs/architecture.md. Call its methods inside a batch.
 */
export class Lifecycle {
  /** Emits a change each time that it is to ask the stages from its `step` on. */
  readonly toRun = new Subject<Change>()
  /** Emits a change that has ended, just before its caller hears how. */
  readonly ended = new Subject<Change>()
  readonly #values = new EntryMap<Uncommitted>()
  readonly uncommitted: UncommittedValues = this.#values
  readonly events = new Events(this.#values)
  readonly #underWay = new Set<Change>()
  /** The changes that are running, queued or pending. */
  readonly underWay: ReadonlySet<Change> = this.#underWay
  /** The rechecks whose first stage has yet to answer, by the slot that they ask about. */
  readonly #rechecks = new Map<Slot, Map<Note, Change>>()
  #flushingAll = 0
  readonly #root
  readonly #scheduler
  readonly #onGone

  /** `onGone` is called for each slot of a row that has been removed. */
  constructor(root: Slot, scheduler: Scheduler, onGone: (slot: Slot) => void) {
    this.#root = root
    this.#scheduler = scheduler
    this.#onGone = onGone
  }

  // Starting

  /** With `seq`, the change is as old as that. */
  create(
    kind: Kind,
    entries: readonly Part[],
    route: readonly StageNode[],
    source: Source,
    approvals: readonly Approval[] = [],
    seq?: number,
  ): Change {
    const scheduler = this.#scheduler
    const now = scheduler.tick()
    const change: Own = {
      kind,
      phase: RUNNING,
      seq: seq ?? now,
      source,
      depth: scheduler.steps ? scheduler.depth + 1 : 0,
      route,
      step: 0,
      entries,
      approvals,
      hasWaited: kind.type === 'retry',
      displaced: [],
      stopped: new Subject(),
      pending: [],
      held: [],
      rollbacks: [],
      listeners: [],
    }
    return change
  }

  /** A change that goes on by itself with some entries of another, from the stage at `step`. */
  fork(change: Change, entries: readonly Part[], step = change.step): Change {
    const { kind, route, source, approvals, seq, flush } = own(change)
    const copy = this.create(kind, entries, route, source, approvals, seq)
    return Object.assign(copy, {
      step,
      hasWaited: true,
      flush: flush === 'now' ? flush : undefined,
    })
  }

  listen(change: Change, listener: Listener) {
    own(change).listeners.push(listener)
  }

  /** Takes a change's listeners, for a caller who is to tell them of another outcome. */
  takeListeners(change: Change): Listener {
    const listeners = own(change).listeners.splice(0)
    return (outcome) => listeners.forEach((listener) => listener(outcome))
  }

  /** Sends a new change into the pipeline. */
  propose(change: Change) {
    const { kind, depth, entries } = change
    if (kind.type === 'recheck') {
      const { slot } = kind.note
      this.#rechecks.set(
        slot,
        (this.#rechecks.get(slot) ?? new Map<Note, Change>()).set(kind.note, change),
      )
    }
    this.events.emit(change, 'started')
    if (depth <= MAX_CHAIN && this.#scheduler.steps <= MAX_STEPS_PER_BATCH) return this.#run(change)
    const paths = Object.keys(this.events.patchOf(entries)).join('", "')
    this.#scheduler.reportError(
      new Error(`Stopped a loop of changes to "${paths}".${advice('loop')}`),
    )
    this.end(change, 'blocked')
  }

  #run(change: Change) {
    own(change).phase = RUNNING
    this.#underWay.add(change)
    this.#scheduler.setDepth(change.depth)
    this.toRun.next(change)
  }

  #stop(change: Change, phase: Phase) {
    own(change).phase = phase
    own(change).stopped.next()
    this.#underWay.delete(change)
  }

  /** Asks the stage that has the change once more, later in this batch. */
  restart(change: Change) {
    if (change.phase.type === 'ended') return
    const queued: Phase = { type: 'queued' }
    this.#stop(change, queued)
    this.#underWay.add(change)
    this.#scheduler.run(() => change.phase === queued && this.#run(change))
  }

  // At a stage

  /** A stage has not answered at once, so the change's values go on show as pending. */
  wait(change: Change, at: StageNode, isSilent: boolean) {
    const { kind, seq, source, entries } = change
    Object.assign(change, {
      hasWaited: true,
      phase: { type: 'pending', silentAt: isSilent ? at : undefined },
    })
    // What a check carries is a schema's output, which is neither shown nor committed.
    const shown = kind.type === 'check' ? [] : entries.filter(({ forReview }) => !forReview)
    this.takeSlots(change, shown)
    own(change).pending = shown.map((entry) =>
      this.#add({ ...bare(entry), seq, source, state: 'pending', at, change }),
    )
    for (const { slot } of entries) this.#scheduler.notify(slot)
  }

  /** A stage has called one of its callbacks, and so is not one that never answers. */
  hearFrom(change: Change, node: StageNode) {
    const { phase } = change
    if (silenceOf(phase) === node) own(change).phase = { type: phase.type } as Phase
  }

  timeOut(change: Change) {
    const silentAt = silenceOf(change.phase)
    if (silentAt) own(change).phase = { type: 'timedOut', silentAt }
  }

  /** The stage that has a change has answered. From here on a recheck is a change like any other. */
  answered({ kind }: Change) {
    if (kind.type !== 'recheck') return
    const rechecks = this.#rechecks.get(kind.note.slot)
    if (rechecks?.get(kind.note)?.kind !== kind) return
    if (rechecks.delete(kind.note) && !rechecks.size) this.#rechecks.delete(kind.note.slot)
  }

  /** Hands what a stage has passed to the next one. `released` are the values among them that it had held. */
  advance(
    change: Change,
    entries: readonly Part[],
    approval: Approval | undefined,
    released: readonly Held[],
  ) {
    const it = own(change)
    if (approval) it.approvals = [...it.approvals, approval]
    if (released.length) {
      it.approvals = [...it.approvals, ...released.flatMap(({ approvals }) => approvals)]
      it.hasWaited = true
    }
    it.entries = entries
    it.phase = RUNNING
    it.step++
  }

  /** Keeps entries that a stage has failed on show, uncommitted. */
  hold(change: Change, entries: readonly Part[], at: StageNode, thrown?: boolean) {
    const { seq, source, approvals } = change
    const edit = editOf(change)
    this.takeSlots(change, entries)
    for (const entry of entries) {
      own(change).held.push(
        this.#add({ ...bare(entry), seq, source, state: 'held', at, thrown, approvals, edit }),
      )
    }
  }

  onBlock(change: Change, slot: Slot, rollBack: () => void) {
    own(change).rollbacks.push([slot, rollBack])
  }

  /** What a change has recorded so far is to stand, even if it is blocked. */
  keepReports(change: Change) {
    own(change).rollbacks = []
  }

  // Flushing: telling stages that wait for the person, such as a debounce, to stop waiting

  flush(change: Change) {
    const { flush } = own(change)
    own(change).flush = 'now'
    if (typeof flush === 'function') flush()
  }

  flushWithin(slot: Slot) {
    for (const value of this.#values.within(slot))
      if (value.state === 'pending') this.flush(value.change)
    this.#rechecks.get(slot)?.forEach((change) => this.flush(change))
  }

  isFlushed(change: Change) {
    return own(change).flush === 'now' || this.#flushingAll > 0
  }

  onFlush(change: Change, listener: () => void) {
    own(change).flush = listener
  }

  /** Until the returned function is called, every change counts as flushed. */
  flushFromNowOn() {
    this.#flushingAll++
    return () => void this.#flushingAll--
  }

  // Rechecks

  recheckOf(note: Note): Change | undefined {
    return this.#rechecks.get(note.slot)?.get(note)
  }

  cancelRecheck(note: Note) {
    const change = this.recheckOf(note)
    if (change) this.end(change, 'superseded')
  }

  isPending(slot: Slot): boolean {
    return (
      this.#rechecks.has(slot) || this.#values.within(slot).some(({ state }) => state === 'pending')
    )
  }

  // Uncommitted values

  #add(value: Uncommitted) {
    this.#values.add(value)
    this.#scheduler.notify(value.slot, true)
    return value
  }

  /** Takes a value off show, unless another has its slot by now. */
  remove(value: Uncommitted) {
    if (this.#values.entry(value.slot) !== value) return
    this.#values.delete(value.slot)
    this.#scheduler.notify(value.slot, true)
  }

  /** Puts other entries in the place of a held or parked value, in the same state. */
  replace(value: Uncommitted, entries: readonly (Partial<Entry> & Pick<Entry, 'slot'>)[]) {
    this.remove(value)
    for (const entry of entries)
      if (!this.#values.entry(entry.slot)) this.#add({ ...value, ...entry })
  }

  /** Leaves a value to wait for a field, without passing any stage. */
  park(entry: Entry, source: Source, parking: Parking) {
    this.overwrite([entry], (seq) =>
      this.#add({ ...entry, seq, source, state: 'parked', ...parking }),
    )
  }

  /** Ends a retry by leaving what has passed to wait for a field. */
  parkPassed(change: Change) {
    const { entries, seq, source } = change
    this.takeSlots(change, entries)
    for (const entry of entries) this.#add({ ...bare(entry), seq, source, state: 'parked' })
    this.end(change, 'parked')
  }

  /** Gives up a parked value. */
  discard(value: Uncommitted) {
    this.remove(value)
    this.#dropNewRows(value.slot)
    if (value.state === 'parked') value.settle?.('superseded')
  }

  // Superseding

  /** Runs a write that passes no stage, and ends the older changes of the same slots. */
  overwrite(entries: readonly Entry[], write: (seq: number) => void) {
    const taker: Taker = { seq: this.#scheduler.tick(), displaced: [] }
    this.#displace(taker, entries)
    write(taker.seq)
    const beaten = this.#settleDisplaced(taker)
    this.#tidyUp(entries)
    this.#endAll(beaten)
  }

  /**
   * Takes the slots of `entries` from older changes, which are suspended. They are kept until this
   * change ends, because one that is blocked supersedes nothing.
   */
  takeSlots(change: Change, entries: readonly Part[]) {
    this.#hidePending(change)
    const isAlone = this.#underWay.size < 2 && this.#underWay.has(change)
    if (!isAlone || !this.#values.isEmpty) this.#displace(own(change), entries)
  }

  #hidePending(change: Change) {
    for (const value of own(change).pending.splice(0)) this.remove(value)
  }

  #displace(taker: Taker, entries: readonly Part[]) {
    const losers = new Map<Change, Pending[]>()
    for (const entry of entries) {
      this.#rechecks
        .get(entry.slot)
        ?.forEach((recheck) => own(recheck) !== taker && this.end(recheck, 'superseded'))
      for (const value of this.#values.within(entry.slot)) {
        const isNewer = value.seq >= taker.seq && value.slot !== entry.slot
        if (isNewer || !overrides(entry, value.slot)) continue
        this.remove(value)
        taker.displaced.push(value)
        if (value.state === 'pending') group(losers, value.change, value)
      }
    }
    for (const [older, values] of losers) {
      if (this.#split(older, values) !== older) this.restart(older)
      else if (older.phase.type !== 'ended')
        this.#stop(older, { type: 'suspended', silentAt: silenceOf(older.phase) })
    }
  }

  /** The change that has just these values of `change`: itself, or a fork that leaves it with them. */
  #split(change: Change, values: readonly Pending[]): Change {
    const slots = new Set(values.map(({ slot }) => slot))
    const rest = change.entries.filter(({ slot }) => !slots.has(slot))
    if (!rest.length) return change
    const leaves = (slot: Slot) => lineage(slot).some((at) => slots.has(at))
    const [whole, part] = [own(change), own(this.fork(change, values))]
    part.phase = { type: 'suspended' }
    part.rollbacks = whole.rollbacks.filter(([slot]) => leaves(slot))
    part.displaced = whole.displaced.filter(({ slot }) => leaves(slot))
    whole.displaced = whole.displaced.filter(({ slot }) => !leaves(slot))
    whole.entries = rest
    for (const value of values) Object.assign(value, { change: part })
    return part
  }

  /** Brings back what was displaced in vain, and returns the changes that have lost for good. */
  #settleDisplaced(taker: Taker, phase = taker.phase): [Change, End][] {
    if (!taker.displaced.length) return []
    const [lost, back] = [new Map<Change, Pending[]>(), new Map<Change, Pending[]>()]
    for (const value of taker.displaced.splice(0)) {
      const isBeaten =
        this.#values.entry(value.slot) || isOutdated(this.#values, value.slot, value.seq)
      if (value.state === 'pending') group(isBeaten ? lost : back, value.change, value)
      if (!isBeaten) this.#add(value)
      else if (value.state === 'parked') value.settle?.('superseded')
    }
    const ends = [...lost].map(([change, values]): [Change, End] => [
      this.#split(change, values),
      'superseded',
    ])
    for (const [suspended, values] of back) {
      const change = own(this.#split(suspended, values))
      change.pending = values
      if (taker.flush === 'now') change.flush = 'now'
      // The stage has said nothing about this older key either, and for even longer.
      if (phase?.type === 'timedOut' && silenceOf(suspended.phase) === phase.silentAt) {
        change.phase = phase
        ends.push([change, 'blocked'])
      } else this.restart(change)
    }
    return ends
  }

  // Ending

  /** Ends a change. What it displaced comes back, unless something newer has that slot. */
  end(change: Change, end: End) {
    this.#endAll([[change, end]])
  }

  /** A list and not recursion: each key typed beneath a debounce adds a link to this chain. */
  #endAll(ends: [Change, End][]) {
    for (const [change, end] of ends) {
      const { phase, held, rollbacks, listeners, seq } = own(change)
      if (phase.type === 'ended') continue
      // Some of it is held, whatever became of the rest.
      const actual = held.length ? 'failed' : end
      // A caller hears only whether its values were refused, and those that are parked were.
      const outcome = actual === 'parked' ? 'failed' : actual === 'reviewed' ? 'committed' : actual
      this.#stop(change, { type: 'ended', end: actual })
      this.answered(change)
      this.#hidePending(change)
      for (const [slot, rollBack] of outcome === 'blocked' ? rollbacks.reverse() : []) {
        if (!isOutdated(this.#values, slot, seq)) rollBack()
      }
      if (outcome !== 'committed') this.events.emit(change, outcome)
      ends.push(...this.#settleDisplaced(own(change), phase))
      this.#tidyUp(change.entries)
      this.ended.next(change)
      for (const listener of listeners) listener(outcome)
    }
  }

  #tidyUp(entries: readonly Part[]) {
    for (const { slot, forReview } of entries) {
      if (!forReview) this.#dropNewRows(slot)
      this.#scheduler.notify(slot)
    }
    this.#scheduler.notify(this.#root)
  }

  /** Forgets the new rows of row operations that came to nothing. */
  #dropNewRows(list: Slot) {
    const value = list.newRows?.size ? this.#values.entry(list) : null
    if (value === null || value?.state === 'pending') return
    this.afterWrite(dropNewRows(list, new Set(value?.order)))
  }

  /** Notifies the subscribers of what a write has altered, and ends what went on in removed rows. */
  afterWrite(altered: Altered) {
    for (const slot of altered.keys()) {
      this.#scheduler.notify(slot)
      if (!slot.gone) continue
      this.#onGone(slot)
      const value = this.#values.entry(slot)
      if (value) this.remove(value)
      if (value?.state === 'pending' && value.change.entries.every((entry) => entry.slot.gone)) {
        this.end(value.change, 'superseded')
      }
    }
  }
}
