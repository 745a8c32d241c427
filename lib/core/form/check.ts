import { blockUnconfirmed } from '../pipeline/confirm.js'
import type { Engine } from '../pipeline/engine.js'
import { retry } from '../pipeline/retry.js'
import { endEdits } from '../pipeline/take-back.js'
import { heldAt } from '../pipeline/uncommitted.js'
import type { StageNode } from '../state/stage-tree.js'
import { EntryMap } from '../store/entry-map.js'
import { view } from '../store/overlay.js'
import { lineage, type Slot } from '../store/slot.js'
import { askCheckingStages, concerns } from './checking-stages.js'
import { slotsWith } from './issues.js'
import { settled } from './state.js'

/** Ends the edits and the debounces that are going on, and runs `work` while no stage waits for the person. */
export async function whileFlushed<Result>(engine: Engine, work: () => Promise<Result>) {
  const { lifecycle } = engine
  const stopFlushing = lifecycle.flushFromNowOn()
  try {
    for (const binding of engine.bindings.all) binding.flush?.()
    engine.scheduler.run(() => lifecycle.underWay.forEach((change) => lifecycle.flush(change)))
    endEdits(engine)
    return await work()
  } finally {
    stopFlushing()
  }
}

/** The slots for whose holding one of the stage's errors is a reason. */
function explainedBy({ notes }: Engine, node: StageNode) {
  const faulty = [...notes.by(node).reported].filter(({ report }) => report!.errors.length)
  return new Set(
    faulty.flatMap(({ slot, report }) => [...lineage(slot), ...(report!.causes ?? [])]),
  )
}

/** Gives another chance to what is held by a throw, with no error left, or by rules that may have changed. */
function retryHeld(engine: Engine, scopes: readonly Slot[]) {
  const { notes, uncommitted, root } = engine
  for (const note of notes.reported) if (note.report!.explainsBlock) notes.setReport(note)
  for (const node of new Set(uncommitted.within(root).flatMap(({ at }) => at ?? []))) {
    const heldInScopes = () =>
      heldAt(uncommitted, node).filter(
        ({ slot }) => concerns(scopes, slot) && notes.serves(node, slot),
      )
    blockUnconfirmed(engine, heldInScopes())
    const held = heldInScopes()
    const explained = explainedBy(engine, node)
    const isDue = held.some(
      ({ slot, thrown }) => thrown || node.stage?.checkOnSubmit || !explained.has(slot),
    )
    if (isDue) retry(engine, held, node)
  }
}

/** Checks the scopes until the data holds still. Resolves to what the stages passed, if no error stands. */
export async function check(engine: Engine, scopes: readonly Slot[]): Promise<object | undefined> {
  const { root, scheduler, lifecycle, record } = engine
  const { resets } = record.counts
  const isBusy = () =>
    [...lifecycle.underWay].some(({ entries }) =>
      entries.some(({ slot }) => concerns(scopes, slot)),
    )
  let outputs, checked
  scheduler.run(() => retryHeld(engine, scopes))
  do {
    await settled(engine, isBusy)
    // The person may have typed on while this waited.
    endEdits(engine)
    // What the person meant to send is gone, and a fresh form should show no errors.
    if (resets !== record.counts.resets) return
    checked = root.writtenWithin
    outputs = await askCheckingStages(engine, scopes)
  } while (isBusy() || checked !== root.writtenWithin)

  const faulty = scopes.flatMap((scope) => slotsWith(engine, 'errors', scope))
  for (const slot of faulty) engine.fieldStates.set(slot, { checked: true })
  engine.notes.refresh()
  return faulty.length ? undefined : (view(root, new EntryMap(outputs)) as object)
}
