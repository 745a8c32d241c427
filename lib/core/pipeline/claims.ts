import { group } from '../data/rows.js'
import { bare, overrides } from '../store/entry.js'
import { lineage, type Slot } from '../store/slot.js'
import { Change, finish, fork, propose, restart, stop, type Part, type Pass } from './change.js'
import { stir, type Engine } from './engine.js'
import { routeFrom, type Mount } from './mount.js'
import type { Edit } from './take-back.js'
import type { Outcome, Source } from './stage.js'

/** An entry that is shown but not committed. A slot has at most one: the newest. */
export interface Claim extends Part {
  readonly seq: number
  readonly source: Source
  /** The stage that has it. Without one it waits, unseen, for a field to be bound. */
  readonly at?: Mount
  /** Its change, while it is pending. Without one it is held. */
  change?: Change
  /** It waits, and is raw text that its field has yet to parse. */
  readonly typed?: boolean
  /** Held by a throw or a time-out, not by a verdict. */
  readonly thrown?: boolean
  readonly passes?: readonly Pass[]
  readonly edit?: Edit
  /** Tells the caller of a waiting entry what became of it. */
  readonly settle?: (outcome: Outcome) => void
}

export function place(engine: Engine, claim: Claim) {
  engine.claims.add(claim)
  stir(engine, claim.slot, true)
}

export function lift(engine: Engine, claim: Claim) {
  if (engine.claims.entry(claim.slot) !== claim) return
  engine.claims.delete(claim.slot)
  stir(engine, claim.slot, true)
}

export function withdraw(engine: Engine, change: Change) {
  for (const claim of change.claims) lift(engine, claim)
  change.claims = []
}

/** Shows a change as pending at a stage. */
export function showPending(engine: Engine, change: Change, at: Mount) {
  const entries = change.entries.filter(({ probe }) => !probe)
  change.waited = true
  withdraw(engine, change)
  displace(engine, change, entries)
  const { seq, source } = change
  change.claims = entries.map((entry) => ({ ...entry, seq, source, at, change }))
  for (const claim of change.claims) place(engine, claim)
  for (const { slot } of change.entries) stir(engine, slot)
}

/**
 * Takes the paths of `entries` from older changes, which stop at once. They are kept until this
 * one ends, because a change that is blocked supersedes nothing.
 */
export function displace(engine: Engine, change: Change, entries: readonly Part[]) {
  if (engine.claims.isEmpty && engine.underWay.size < 2 && engine.underWay.has(change)) return
  const losers = new Map<Change, Claim[]>()
  for (const entry of entries) {
    entry.slot.notes?.forEach(
      ({ probe }) => probe && probe !== change && finish(engine, probe, 'superseded'),
    )
    for (const claim of engine.claims.within(entry.slot)) {
      const newer = claim.seq >= change.seq && claim.slot !== entry.slot
      if (newer || !overrides(entry, claim.slot)) continue
      lift(engine, claim)
      change.displaced.push(claim)
      if (claim.change) group(losers, claim.change, claim)
    }
  }
  for (const [older, claims] of losers) {
    if (split(engine, older, claims) === older) stop(engine, older)
    else restart(engine, older)
  }
}

/** The change that is just these claims of `change`: itself, or a part that leaves it. */
function split(engine: Engine, change: Change, claims: readonly Claim[]): Change {
  const slots = new Set(claims.map(({ slot }) => slot))
  const rest = change.entries.filter(({ slot }) => !slots.has(slot))
  if (!rest.length) return change
  const leaves = (slot: Slot) => lineage(slot).some((at) => slots.has(at))
  const part = fork(engine, change, claims)
  part.undo = change.undo.filter(([slot]) => leaves(slot))
  part.displaced = change.displaced.filter(({ slot }) => leaves(slot))
  change.displaced = change.displaced.filter(({ slot }) => !leaves(slot))
  change.entries = rest
  for (const claim of claims) claim.change = part
  return part
}

/** Brings back what an ended change displaced in vain, and returns the changes that lost for good. */
export function release(engine: Engine, ended: Change): [Change, Outcome][] {
  if (!ended.displaced.length) return []
  const lost = new Map<Change, Claim[]>()
  const revived = new Map<Change, Claim[]>()
  for (const claim of ended.displaced.splice(0)) {
    const beaten = engine.claims.entry(claim.slot) || isOutdated(engine, claim.slot, claim.seq)
    if (claim.change) group(beaten ? lost : revived, claim.change, claim)
    if (beaten) claim.settle?.('superseded')
    else place(engine, claim)
  }
  const losers = [...lost].map(([change, claims]): [Change, Outcome] => [
    split(engine, change, claims),
    'superseded',
  ])
  for (const [suspended, claims] of revived) {
    const change = split(engine, suspended, claims)
    change.claims = claims
    change.flushed ||= ended.flushed
    // The stage has said nothing about this older key either, and for even longer.
    if (ended.lapsed && suspended.unansweredAt === ended.unansweredAt) {
      Object.assign(change, { lapsed: true, unansweredAt: ended.unansweredAt })
      losers.push([change, 'blocked'])
    } else restart(engine, change)
  }
  return losers
}

/** Whether a change newer than `seq` has claimed the slot, or committed to it after `since`. */
export function isOutdated(engine: Engine, slot: Slot, seq: number, since = 0): boolean {
  return (
    !!slot.gone ||
    lineage(slot).some((at) => {
      const claim = engine.claims.entry(at)
      if (claim && claim.seq > seq && overrides(claim, slot)) return true
      const { written } = at
      return (
        !!written && written.seq > seq && written.time > since && (written.whole || at === slot)
      )
    })
  )
}

export const heldAt = (engine: Engine, mount: Mount) =>
  engine.claims.within(mount.scope).filter((claim) => claim.at === mount && !claim.change)

/** Proposes held entries again, from `mount` up. With `seq` they keep their age. */
export function retry(engine: Engine, claims: readonly Claim[], mount: Mount, seq?: number) {
  const change = revive(engine, claims, routeFrom(engine, mount))
  change.seq = seq ?? change.seq
  propose(engine, change)
}

/** A change that takes held entries along a route once more. */
export function revive(engine: Engine, claims: readonly Claim[], route: readonly Mount[]) {
  const change = new Change(engine, claims.map(bare), route, claims[0]!.source)
  change.again = change.waited = true
  change.edit = claims.find(({ edit }) => edit)?.edit
  change.passes = claims.flatMap(({ passes }) => passes ?? [])
  for (const claim of claims) if (claim.settle) change.listeners.push(claim.settle)
  return change
}
