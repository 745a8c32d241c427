import type { Slot } from '../store/slot.js'
import { view } from '../store/view.js'
import { Change, finish, propose, restart } from './change.js'
import { retry, revive } from './claims.js'
import { stir, turn, type Engine } from './engine.js'
import { isAbove, lensBeneath, Mount, routeFrom } from './mount.js'
import { noteOf, setReport, type Note } from './notes.js'
import { standsOffPage } from './off-page.js'

/** Has stages judge again what depends on slots that change `seq` committed or left held. */
export function recheckWatchers(
  engine: Engine,
  slots: Iterable<Slot>,
  seq: number,
  concerns: (note: Note, watched: Slot) => boolean = () => true,
) {
  let due: Set<Note> | undefined
  for (const slot of slots) {
    slot.watchers?.forEach((note) => {
      const seen = note.slot.visit?.reached || note.report || engine.submission.count
      if (seen && note.watch!.seq !== seq && concerns(note, slot)) (due ??= new Set()).add(note)
    })
  }
  due?.forEach((note) => recheck(engine, note))
}

/** Acts on a new function for a mounted stage: its locks may differ, and its revision. */
export function refresh(engine: Engine, mount: Mount) {
  const { locks, revision } = mount.stage!
  if (locks) turn(engine, () => stir(engine, mount.scope, true))
  if (Object.is(revision, mount.revision)) return
  mount.revision = revision
  for (const note of [...mount.notes.values()]) {
    const { slot } = note
    const claim = engine.claims.entry(slot)
    if (slot.leaving && note.report && standsOffPage(engine, slot)) keepReport(engine, note)
    // The field goes together with its rule, as when React reuses one stage for two wizard steps.
    // Nothing has approved its text, so that is treated as if the stage had unmounted.
    if (claim?.at === mount && slot.leaving && !slot.bindings!.length) {
      if (claim.change) continue
      const change = Object.assign(revive(engine, [claim], [mount]), { shelved: true })
      turn(engine, () => engine.claims.entry(slot) === claim && propose(engine, change))
    } else if (note.report || claim?.at === mount) recheck(engine, note)
  }
}

/** Copies a report to an unmounted stand-in for the rules that the stage had until now. */
function keepReport(engine: Engine, { slot, report }: Note) {
  const standIn = new Mount(undefined, engine.root)
  standIn.dead = true
  engine.unmounted.add(standIn)
  turn(engine, () =>
    setReport(engine, noteOf(engine, standIn, slot), { ...report!, causes: undefined }),
  )
}

/** Calls a stage again for one slot, after the present step. */
export function recheck(engine: Engine, note: Note) {
  const { depth } = engine
  turn(engine, () => {
    const { mount, slot } = note
    if (mount.notes.get(slot) !== note) return
    engine.depth = depth
    const claim = engine.claims.entry(slot)
    if (claim?.at === mount) {
      return claim.change ? restart(engine, claim.change) : retry(engine, [claim], mount)
    }
    // A newer value is still beneath this stage, and will be judged when it arrives.
    if (claim && !(claim.at && isAbove(claim.at, mount))) return
    if (note.probe) finish(engine, note.probe, 'superseded')
    const value = view(slot, lensBeneath(engine, mount))
    const entry = { slot, value, time: engine.clock, probe: true }
    const probe = new Change(engine, [entry], routeFrom(engine, mount), 'code')
    probe.again = true
    note.probe = probe
    propose(engine, probe)
  })
}
