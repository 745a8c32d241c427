import { flush } from '../pipeline/change.js'
import { heldAt, retry } from '../pipeline/claims.js'
import { blockWithdrawn } from '../pipeline/confirm.js'
import { stir, turn, type Engine } from '../pipeline/engine.js'
import type { Mount } from '../pipeline/mount.js'
import { setReport } from '../pipeline/notes.js'
import { serves } from '../pipeline/off-page.js'
import { endEdits } from '../pipeline/take-back.js'
import { Layer } from '../store/layer.js'
import { lineage, type Slot } from '../store/slot.js'
import { view } from '../store/view.js'
import { askCheckingStages, concerns } from './checking-stages.js'
import { slotsWith } from './issues.js'
import { settled } from './state.js'

/** Runs `work` while no stage waits for the person, after flushing those that already do. */
export async function inHurry<Result>(engine: Engine, work: () => Promise<Result>) {
  engine.hurry++
  try {
    for (const binding of engine.bindings) binding.flush?.()
    turn(engine, () => engine.underWay.forEach(flush))
    endEdits(engine)
    return await work()
  } finally {
    engine.hurry--
  }
}

/** The slots for whose holding one of the stage's errors is a reason. */
function explainedAt(mount: Mount) {
  const notes = [...mount.reported].filter(({ report }) => report!.errors.length)
  return new Set(notes.flatMap(({ slot, report }) => [...lineage(slot), ...(report!.causes ?? [])]))
}

/** Gives another chance to what is held by a throw, with no error left, or by rules that may have changed. */
function retryHeld(engine: Engine, scopes: readonly Slot[]) {
  for (const note of engine.reported) if (note.report!.fleeting) setReport(engine, note)
  for (const mount of new Set(engine.claims.within(engine.root).map(({ at }) => at))) {
    if (!mount?.stage && mount !== engine.ground) continue
    const heldInScopes = () =>
      heldAt(engine, mount).filter(
        ({ slot }) => concerns(scopes, slot) && serves(engine, mount, slot),
      )
    blockWithdrawn(engine, heldInScopes())
    const held = heldInScopes()
    const explained = explainedAt(mount)
    const due = held.some(
      ({ slot, thrown }) => thrown || mount.stage?.checkOnSubmit || !explained.has(slot),
    )
    if (due) retry(engine, held, mount)
  }
}

/** Checks the scopes until the data holds still. Resolves to what the stages passed, if no error stands. */
export async function check(engine: Engine, scopes: readonly Slot[]): Promise<object | undefined> {
  const { root, resets } = engine
  const isBusy = () =>
    [...engine.underWay].some(({ entries }) => entries.some(({ slot }) => concerns(scopes, slot)))
  let outputs, checked
  turn(engine, () => retryHeld(engine, scopes))
  do {
    await settled(engine, isBusy)
    // The person may have typed on while this waited.
    endEdits(engine)
    // What the person meant to send is gone, and a fresh form should show no errors.
    if (resets !== engine.resets) return
    checked = root.writtenWithin
    outputs = await askCheckingStages(engine, scopes)
  } while (isBusy() || checked !== root.writtenWithin)

  const faulty = scopes.flatMap((scope) => slotsWith(engine, 'errors', scope))
  turn(engine, () => {
    for (const slot of faulty) slot.visit = { ...slot.visit, checked: true }
    for (const { slot } of engine.reported) stir(engine, slot)
  })
  return faulty.length ? undefined : (view(root, new Layer(outputs)) as object)
}
