import { diff } from '../data/diff.js'
import { ask } from '../pipeline/ask.js'
import { Change, flush, type Part } from '../pipeline/change.js'
import { group, heldAt, retry } from '../pipeline/claims.js'
import { stir, turn, type Engine } from '../pipeline/engine.js'
import { isAbove, routeFrom, type Mount } from '../pipeline/mount.js'
import { setReport } from '../pipeline/notes.js'
import { announceAnswer, record } from '../pipeline/obey.js'
import { Layer } from '../store/layer.js'
import { isWithin, read, type Slot } from '../store/slot.js'
import { COMMITTED, resolve, view } from '../store/view.js'
import { slotsWith } from './issues.js'
import { settled } from './state.js'

export const BLOCKED = { code: 'blocked', message: 'This may not be changed.' }

const concerns = (scopes: readonly Slot[], slot: Slot) =>
  scopes.some((scope) => isWithin(slot, scope) || isWithin(scope, slot))

const isChecking = (mount: Mount) => mount.stage!.checkOnSubmit

/** Runs `work` while no stage waits for the person, after flushing those that already do. */
export async function inHurry<Result>(engine: Engine, work: () => Promise<Result>) {
  engine.hurry++
  try {
    for (const binding of engine.bindings) binding.flush?.()
    turn(engine, () => engine.underWay.forEach(flush))
    return await work()
  } finally {
    engine.hurry--
  }
}

/** Gives another chance to what is held by a throw, without an error, or by rules that may have changed. */
export function retryHeld(engine: Engine, scopes: readonly Slot[]) {
  turn(engine, () => {
    for (const note of engine.reported) if (note.report!.fleeting) setReport(engine, note)
    const holders = new Set(engine.claims.within(engine.root).map(({ at }) => at))
    for (const mount of holders) {
      if (!mount || mount.dead) continue
      const held = heldAt(engine, mount).filter(({ slot }) => concerns(scopes, slot))
      const unexplained = ({ slot }: Part) =>
        ![...mount.reported].some(
          (note) =>
            note.report!.errors.length &&
            (note.report!.causes?.includes(slot) || concerns([slot], note.slot)),
        )
      const due = held.some(
        (claim) => claim.thrown || mount.stage?.checkOnSubmit || unexplained(claim),
      )
      if (due) retry(engine, held, mount)
    }
  })
}

/** Checks the scopes until the data holds still. Resolves to what the stages passed, if no error stands. */
export async function check(engine: Engine, scopes: readonly Slot[]): Promise<object | undefined> {
  const { root } = engine
  const isBusy = () =>
    [...engine.underWay].some(({ entries }) => entries.some(({ slot }) => concerns(scopes, slot)))
  const stamp = () => `${root.writtenWithin} ${engine.loads}`
  const { resets } = engine
  let outputs, checked
  retryHeld(engine, scopes)
  do {
    await settled(engine, isBusy)
    // What the person meant to send is gone, and a fresh form should show no errors.
    if (resets !== engine.resets) return
    checked = stamp()
    outputs = await runChecks(engine, scopes)
  } while (isBusy() || checked !== stamp())

  const faulty = scopes.flatMap((scope) => slotsWith(engine, 'errors', scope))
  turn(engine, () => {
    for (const slot of faulty) slot.visit = { ...slot.visit, checked: true }
    for (const { slot } of engine.reported) stir(engine, slot)
  })
  return faulty.length ? undefined : (view(root, new Layer(outputs)) as object)
}

/** Asks every checking stage, each after those beneath it, and returns what the outermost passed. */
function runChecks(engine: Engine, scopes: readonly Slot[]): Promise<Part[]> {
  const mounts = [...engine.mounts, ...engine.use].filter(
    (mount) => isChecking(mount) && concerns(scopes, mount.scope),
  )
  const inner = new Map<Mount | undefined, Mount[]>()
  const fields = new Map<Mount, Slot[]>()
  for (const mount of mounts)
    group(inner, routeFrom(engine, mount).slice(1).find(isChecking), mount)
  for (const { slot, mount, isList } of engine.bindings) {
    if (isList || slot.gone || !concerns(scopes, slot)) continue
    for (const above of routeFrom(engine, mount)) if (isChecking(above)) group(fields, above, slot)
  }
  // A form with no fields on screen, as on the server, has every value beneath its own stages.
  const leaves = () =>
    diff(undefined, read(engine.root)).map(([at]) => resolve(engine.root, at, COMMITTED))

  const outputsOf = async (outer?: Mount): Promise<Part[]> => {
    const results = (inner.get(outer) ?? []).map(async (mount) => {
      const slots =
        engine.bindings.size || !isAbove(mount, undefined) ? fields.get(mount) : leaves()
      return checkAt(engine, mount, scopes, slots ?? [], await outputsOf(mount))
    })
    return (await Promise.all(results)).flat()
  }
  return outputsOf()
}

function checkAt(
  engine: Engine,
  mount: Mount,
  scopes: readonly Slot[],
  fields: readonly Slot[],
  outputs: readonly Part[],
): Promise<Part[]> {
  const held = heldAt(engine, mount)
  const lens = new Layer([...held, ...outputs])
  const output = new Set(outputs.map(({ slot }) => slot))
  const probes = [...new Set(fields)]
    .filter((slot) => slot.parent && !output.has(slot))
    .map((slot) => ({ slot, value: view(slot, lens), time: engine.clock, probe: true }))
  const change = new Change(engine, [...probes, ...outputs], [mount], 'submit')
  change.checks = scopes
  const isDue = (slot: Slot) => scopes.some((scope) => isWithin(slot, scope))

  return new Promise((resolve) =>
    turn(engine, () =>
      ask(engine, change, mount).subscribe((answer) => {
        const { errors, warnings, blocked } = answer
        const heldSlots = new Set(heldAt(engine, mount).map(({ slot }) => slot))
        const stands = (slot: Slot) =>
          !isDue(slot) || (heldSlots.has(slot) && !errors.get(slot)?.length)
        announceAnswer(engine, change, answer)
        for (const note of mount.reported) if (!stands(note.slot)) setReport(engine, note)
        // A refusal with no message would leave the person with a button that does nothing.
        if (blocked || answer.thrown) {
          const named = blocked && blocked.length < answer.call.asked.length ? blocked : []
          const at = named.filter(isDue).length
            ? named
            : [isDue(mount.scope) ? mount.scope : scopes[0]!]
          const issues = [...errors.values()].find((some) => some.length)
          for (const slot of at) if (answer.thrown || !issues) errors.set(slot, issues ?? [BLOCKED])
        }
        for (const slot of [...errors.keys(), ...warnings.keys()]) {
          if (stands(slot)) for (const issues of [errors, warnings]) issues.delete(slot)
        }
        record(engine, change, answer, true)
        resolve(answer.passed.filter(({ probe }) => !probe))
      }),
    ),
  )
}
