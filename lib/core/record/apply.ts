import { diff } from '../data/diff.js'
import { formatPath } from '../data/path.js'
import { isContainer, isList, own, same } from '../data/value.js'
import { partOf, type Copy } from '../merge/copy.js'
import { merge, type Merge, type Role } from '../merge/merge.js'
import type { Uncommitted } from '../pipeline/change.js'
import type { Engine } from '../pipeline/engine.js'
import { valueOf } from '../store/entry.js'
import { COMMITTED, segmentsOf } from '../store/overlay.js'
import { subscribe } from '../store/scheduler.js'
import {
  committedRows,
  isNewRow,
  lineage,
  read,
  readOrRemove,
  walk,
  type Slot,
} from '../store/slot.js'
import { stampWithin, type Altered } from '../store/write.js'
import {
  committedCopy,
  identityOf,
  rowSlotsFor,
  setBaselineCopy,
  slotFinder,
  writeCopy,
} from './copies.js'
import { bypass, replaceValues, type Bypass } from './load.js'

/** What a form is to take on: its data goes from `base` to `theirs`, and keeps the person's edits. */
export interface News {
  readonly base: Copy
  readonly theirs: Copy
  readonly role?: Extract<Role, 'edits' | 'overruled'>
  readonly baseline: Copy
  /** Earlier merges whose conflicts the person is to see, beside those of this one. */
  readonly steps?: readonly Merge[]
  /** Runs when the news is taken on. */
  accept(): void
}

export const mergeIn = ({ rowKeyAt }: Engine, base: Copy, mine: Copy, theirs: Copy, role?: Role) =>
  merge(base, mine, theirs, { role, rowKeyAt })

/** For each form, the merges that wait for a pending row operation. Each says whether it has run. */
const postponed = /* @__PURE__ */ new WeakMap<Engine, (() => boolean)[]>()

export const hasPostponedNews = (engine: Engine) => postponed.has(engine)

/**
 * Merges news into the form, past the stages. A stage that is judging a list has seen its old rows,
 * so news of that list waits for the answer, and `prepare` is then called again.
 */
export function takeNews(engine: Engine, how: Bypass, prepare: () => News | undefined) {
  const { record, root, scheduler } = engine
  const { loads } = record.counts
  const attempt = () => {
    const news = loads === record.counts.loads ? prepare() : undefined
    if (!news) return true
    const mine = committedCopy(engine, root, engine.uncommitted)
    const result = mergeIn(engine, news.base, mine, news.theirs, news.role)
    const stale = staleContainers(engine, result.merged)
    if (stale.some(({ state }) => state === 'pending')) return false
    const paths = () => diff(news.base.value, news.theirs.value).map(([at]) => formatPath(at))
    const work = (altered: Altered) => apply(engine, news, mine, result, stale, altered)
    bypass(engine, how, work, { type: 'merge', paths })
    return true
  }
  scheduler.run(() => {
    if (postponed.get(engine)?.push(attempt) || attempt()) return
    const queue = [attempt]
    postponed.set(engine, queue)
    const stop = subscribe(root, () =>
      scheduler.run(() => {
        while (queue[0]?.()) queue.shift()
        if (!queue.length && postponed.delete(engine)) stop()
      }),
    )
  })
}

/** The uncommitted lists and objects that hold, besides the person's change, values that `merged` alters. */
function staleContainers({ uncommitted, bindings, root }: Engine, merged: Copy) {
  return uncommitted.within(root).filter((value) => {
    const { slot, order } = value
    const line = lineage(slot).reverse().slice(1)
    if (!isContainer(valueOf(value)) || line.some(isNewRow)) return false
    if (!order && bindings.editedAs(slot) === 'whole') return false
    const after = line.reduce<Copy | undefined>((copy, at) => copy && partFor(copy, at), merged)
    return !!after && !same(after.value, read(slot))
  })
}

/** The part of a merged copy that belongs to a child slot. */
function partFor(copy: Copy, child: Slot): Copy | undefined {
  if (!isList(child.parent!.value)) return partOf(copy, child.segment)
  return [...(copy.parts?.values() ?? [])].find(({ identity }) => identity === identityOf(child))
}

function apply(
  engine: Engine,
  news: News,
  mine: Copy,
  result: Merge,
  stale: readonly Uncommitted[],
  altered: Altered,
) {
  const { root, record, uncommitted, notes, scheduler } = engine
  const held = stale
    .filter((value) => uncommitted.entry(value.slot) === value)
    .map((value) => [value, segmentsOf(value.slot, COMMITTED).reduce(partOf, mine)] as const)
  writeCopy(root, result.merged, {
    altered,
    onReorder: (list) => engine.submission.noteOrder(list),
    // What was said of the old value goes. Rules that watch it judge the new one.
    onReplace: (slot) =>
      walk(
        slot,
        (each) =>
          uncommitted.entry(each) || notes.at(each)?.forEach((note) => notes.setReport(note)),
      ),
  })
  for (const [value, base] of held) mergeIntoHeld(engine, value, base)

  for (const { merged, conflicts } of [...(news.steps ?? []), result]) {
    if (!conflicts.length) continue
    const slots = conflicts.map(slotFinder(root, merged)).filter((slot) => !!slot)
    const asItIs = (slot: Slot) => ({ slot, value: readOrRemove(slot), time: scheduler.now })
    if (news.role === 'overruled') replaceValues(engine, slots.map(asItIs), altered)
    else for (const slot of slots) record.addConflict(slot)
  }
  setBaselineCopy(engine, news.baseline === news.theirs ? result.theirs : news.baseline)
  if (altered.size) stampWithin(root, scheduler.tick())
  news.accept()
  scheduler.notify(root, true)
}

/** Gives a held or parked list or object the news too, or its commit would put the old values back. */
function mergeIntoHeld(engine: Engine, held: Uncommitted, base: Copy) {
  const { slot, order } = held
  const value = valueOf(held)
  const rows = order?.map(
    (row, i) => [`${i}`, { value: own(value, i), identity: identityOf(row) }] as const,
  )
  const mine = { value, parts: rows && new Map(rows), hasRows: !!order }
  const at = segmentsOf(slot, COMMITTED)
  const { merged } = merge(base, mine, committedCopy(engine, slot), {
    rowKeyAt: (list) => engine.rowKeyAt([...at, ...list]),
  })
  const known = order && [...committedRows(slot), ...(slot.newRows ?? [])]
  engine.lifecycle.replace(held, [
    {
      slot,
      value: merged.value,
      time: engine.scheduler.now,
      order: known && rowSlotsFor(slot, merged, known),
    },
  ])
}
