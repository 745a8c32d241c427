import { FORMER_RULES, type Note } from '../state/notes.js'
import { takeRevision, type StageNode } from '../state/stage-tree.js'
import { view } from '../store/overlay.js'
import { isWithin, type Slot } from '../store/slot.js'
import { deriveAll } from './derive.js'
import type { Engine } from './engine.js'
import { retry } from './retry.js'
import { reword } from './review.js'
import { isSeenFrom, overlayBeneath } from './uncommitted.js'

/** Calls the stage of a note again for that note's slot, later in this batch. */
export function recheck(engine: Engine, note: Note) {
  const { scheduler, lifecycle, uncommitted } = engine
  scheduler.runAt(scheduler.depth, () => {
    if (!engine.notes.isKept(note)) return
    const { slot } = note
    const node = note.author as StageNode
    const text = uncommitted.entry(slot)
    if (text?.at === node) {
      return text.state === 'pending' ? lifecycle.restart(text.change) : retry(engine, [text], node)
    }
    // A newer value is still beneath this stage, and will be judged when it arrives.
    if (text && !isSeenFrom(text, node)) return
    lifecycle.cancelRecheck(note)
    const value = view(slot, overlayBeneath(uncommitted, node))
    const entry = { slot, value, time: scheduler.now, forReview: true }
    lifecycle.propose(
      lifecycle.create({ type: 'recheck', note }, [entry], engine.stages.routeFrom(node), 'code'),
    )
  })
}

/** Has stages judge again what depends on slots that change `seq` has committed or left held. */
export function recheckWatchers(
  engine: Engine,
  slots: Iterable<Slot>,
  seq: number,
  concerns: (note: Note, watched: Slot) => boolean = () => true,
) {
  const { notes, fieldStates, submission } = engine
  let due: Set<Note> | undefined
  for (const slot of slots) {
    notes.watchersOf(slot)?.forEach((note) => {
      if (note.watch!.seq === seq) return
      const isReached = note.report || submission.count || fieldStates.get(note.slot).reached
      if (isReached && concerns(note, slot)) (due ??= new Set()).add(note)
    })
  }
  due?.forEach((note) => recheck(engine, note))
}

/** Has the stages from `from` up that check a field on blur judge its value. */
export function recheckField(engine: Engine, from: StageNode, slot: Slot) {
  for (const node of engine.stages.routeFrom(from)) {
    const isDue = node.stage!.checkOnBlur && isWithin(slot, node.scope)
    if (isDue) recheck(engine, engine.notes.open(node, slot))
  }
}

/** Acts on a new function for a mounted stage: its locks may differ, and its revision. */
export function refreshStage(engine: Engine, node: StageNode, isOfField = false) {
  const { scheduler, notes, bindings, uncommitted } = engine
  if (node.stage!.locks) scheduler.refresh(node.scope, true)
  const isRevised = takeRevision(node)
  deriveAll(engine, node, isRevised)
  if (!isRevised) return reword(engine, node, isOfField)
  if (node.stage!.derive) return
  if (node.stage!.requires) scheduler.refresh(node.scope, true)
  for (const note of [...notes.by(node).all]) {
    const { slot, report } = note
    const text = uncommitted.entry(slot)
    // A field can go together with its rule, as when React reuses one stage for two wizard steps.
    const hasLeft = bindings.isLeaving(slot) && !bindings.at(slot).length
    if (hasLeft && report && engine.standsOffPage(slot)) {
      notes.setUnmounted(FORMER_RULES, true)
      scheduler.run(() =>
        notes.setReport(notes.open(FORMER_RULES, slot), { ...report, causes: undefined }),
      )
    }
    if (!hasLeft || text?.at !== node) {
      if (report || text?.at === node) recheck(engine, note)
    } else if (text.state === 'held') {
      // No rule has approved its text, which must not commit just because the rule is gone.
      scheduler.run(
        () => uncommitted.entry(slot) === text && retry(engine, [text], node, { parks: true }),
      )
    }
  }
}
