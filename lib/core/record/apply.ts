import { diff } from '../data/diff.js'
import { formatPath, type Segment } from '../data/path.js'
import { rowKeysOf } from '../data/rows.js'
import { isContainer, same } from '../data/value.js'
import { bypass, restore, type Bypass } from '../form/load.js'
import { partOf, type Copy } from '../merge/copy.js'
import { merge, type Merge, type Role } from '../merge/merge.js'
import { lift, place, type Claim } from '../pipeline/claims.js'
import { noteSentOrder } from '../pipeline/commit.js'
import { stir, turn, type Engine } from '../pipeline/engine.js'
import { setReport } from '../pipeline/notes.js'
import { valueOf } from '../store/entry.js'
import { committedRows, isDraft, lineage, read, subscribe, walk, type Slot } from '../store/slot.js'
import { COMMITTED, segmentsOf } from '../store/view.js'
import {
  committedCopy,
  identityOf,
  rowSlotsFor,
  setBaseline,
  slotFinder,
  writeCopy,
} from './copies.js'

/** What a form is to take on: its data goes from `base` to `theirs`, and keeps the person's edits. */
export interface News {
  readonly base: Copy
  readonly theirs: Copy
  readonly role?: Extract<Role, 'edits' | 'overruled'>
  readonly baseline: Copy
  /** Earlier merges whose conflicts the person is to see, beside those of this one. */
  readonly steps?: readonly Merge[]
  /** The parent has added this to a change of the form's own. */
  readonly isReaction?: boolean
  /** Runs when the news is taken on. */
  accept(): void
}

export const mergeIn = (engine: Engine, base: Copy, mine: Copy, theirs: Copy, role?: Role) =>
  merge(base, mine, theirs, { role, rowKeyAt: rowKeysOf(engine.options.rowKeys) })

const copyAt = (copy: Copy, at: readonly Segment[]) => at.reduce(partOf, copy)

/** The uncommitted lists and objects that hold parts of the record besides the person's change. */
const containerClaims = ({ claims, root }: Engine) =>
  claims
    .within(root)
    .filter(
      (claim) => isContainer(valueOf(claim)) && (claim.order || claim.slot.editedAs !== 'whole'),
    )

/**
 * Merges news into the form, past the stages. A stage that is judging a list has seen its old rows,
 * so news of that list waits for the answer, and `prepare` is then called again.
 */
export function takeNews(engine: Engine, source: Bypass, prepare: () => News | undefined) {
  const { record, root } = engine
  const { loads } = record
  const attempt = () => {
    const news = loads === record.loads ? prepare() : undefined
    if (!news) return true
    const mine = committedCopy(root, engine.claims)
    const result = mergeIn(engine, news.base, mine, news.theirs, news.role)
    const isAffected = ({ slot }: Claim) => {
      const line = lineage(slot).reverse().slice(1)
      const after = line.reduce<Copy | undefined>(
        (copy, at) => copy && follow(copy, at),
        result.merged,
      )
      return !lineage(slot).some(isDraft) && !!after && !same(after.value, read(slot))
    }
    const affected = containerClaims(engine).filter(isAffected)
    if (affected.some(({ change }) => change)) return false
    apply(engine, source, news, mine, result, affected)
    return true
  }
  turn(engine, () => {
    if (!record.postponed.length && attempt()) return
    if (record.postponed.push(attempt) > 1) return
    const stop = subscribe(root, () =>
      turn(engine, () => {
        while (record.postponed[0]?.()) record.postponed.shift()
        if (!record.postponed.length) stop()
      }),
    )
  })
}

/** The part of a merged copy that belongs to a child slot. */
function follow(copy: Copy, child: Slot): Copy | undefined {
  if (!child.identity) return partOf(copy, child.segment)
  return [...(copy.parts?.values() ?? [])].find(({ identity }) => identity === child.identity)
}

function apply(
  engine: Engine,
  source: Bypass,
  news: News,
  mine: Copy,
  result: Merge,
  held: readonly Claim[],
) {
  const { root, record, claims } = engine
  const paths = () => diff(news.base.value, news.theirs.value).map(([at]) => formatPath(at))
  bypass(engine, source, { type: 'merge', paths, isReaction: news.isReaction }, (altered) => {
    const waiting = held
      .filter((claim) => claims.entry(claim.slot) === claim)
      .map((claim) => [claim, copyAt(mine, segmentsOf(claim.slot, COMMITTED))] as const)
    writeCopy(root, result.merged, {
      altered,
      onReorder: (list) => noteSentOrder(engine, list),
      // What was said of the old value goes. Rules that watch it judge the new one.
      onReplace: (slot) =>
        walk(slot, (each) => {
          if (!claims.entry(each)) each.notes?.forEach((note) => setReport(engine, note))
        }),
    })
    for (const [claim, base] of waiting) rebaseClaim(engine, claim, base)

    for (const { merged, conflicts } of [...(news.steps ?? []), result]) {
      const slots = conflicts.map(slotFinder(root, merged)).filter((slot) => !!slot)
      if (news.role !== 'overruled') for (const slot of slots) record.conflicts.add(slot)
      else
        restore(
          engine,
          slots.map((slot) => [slot, read(slot) ?? slot.value]),
          altered,
        )
    }
    engine.edited.clear()
    const rowKeyAt = rowKeysOf(engine.options.rowKeys)
    const baseline = news.baseline === news.theirs ? result.theirs : news.baseline
    for (const slot of setBaseline(root, baseline, rowKeyAt)) engine.edited.add(slot)
    if (altered.size) root.writtenWithin = ++engine.clock
    news.accept()
    stir(engine, root, true)
  })
}

/** Gives a held list or object the news too, or its release would put the old values back. */
function rebaseClaim(engine: Engine, claim: Claim, base: Copy) {
  const { slot, order } = claim
  const rows = order?.map((row, i) => {
    const value = (valueOf(claim) as unknown[])[i]
    return [`${i}`, { value, identity: identityOf(row) }] as const
  })
  const mine = { value: valueOf(claim), parts: rows && new Map(rows), hasRows: !!order }
  const at = segmentsOf(slot, COMMITTED)
  const rowKeyAt = rowKeysOf(engine.options.rowKeys)
  const { merged } = merge(base, mine, committedCopy(slot), {
    rowKeyAt: (list) => rowKeyAt([...at, ...list]),
  })
  const known = order && [...committedRows(slot), ...(slot.drafts ?? [])]
  lift(engine, claim)
  place(engine, {
    ...claim,
    value: merged.value,
    time: engine.clock,
    order: known && rowSlotsFor(slot, merged, known),
  })
}
