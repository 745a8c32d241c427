import { group } from '../data/rows.js'
import { BLOCKED } from '../blocked.js'
import { diff } from '../data/diff.js'
import type { Answer } from '../pipeline/answer.js'
import { ask } from '../pipeline/ask.js'
import { Change, type Part } from '../pipeline/change.js'
import { heldAt, withdraw } from '../pipeline/claims.js'
import { turn, type Engine } from '../pipeline/engine.js'
import { routeFrom, type Mount } from '../pipeline/mount.js'
import { setReport } from '../pipeline/notes.js'
import { announceAnswer, record } from '../pipeline/record.js'
import { Layer } from '../store/layer.js'
import { isWithin, read, subscribe, type Slot } from '../store/slot.js'
import { COMMITTED, resolve, view } from '../store/view.js'

export const concerns = (scopes: readonly Slot[], slot: Slot) =>
  scopes.some((scope) => isWithin(slot, scope) || isWithin(scope, slot))

/** Asks every stage with `checkOnSubmit`, each after those beneath it. Resolves to what the outermost passed. */
export function askCheckingStages(engine: Engine, scopes: readonly Slot[]): Promise<Part[]> {
  const { root, resets } = engine
  const checking = new Set(
    [...engine.mounts, ...engine.use].filter(
      ({ stage, scope }) => stage!.checkOnSubmit && concerns(scopes, scope),
    ),
  )
  const above = (mount: Mount) => routeFrom(engine, mount).filter((each) => checking.has(each))
  const inner = new Map<Mount | undefined, Mount[]>()
  const fields = new Map<Mount, Slot[]>()
  for (const mount of checking) group(inner, above(mount)[1], mount)
  for (const { slot, mount, isList } of engine.bindings) {
    if (isList || slot.gone || !concerns(scopes, slot)) continue
    for (const checker of above(mount)) group(fields, checker, slot)
  }
  // A form with no fields on screen, as on the server, has every value beneath its own stages.
  if (!engine.bindings.size && above(engine.ground).length) {
    const leaves = diff(undefined, read(root)).map(([at]) => resolve(root, at, COMMITTED))
    for (const mount of engine.use) fields.set(mount, leaves)
  }

  const outputsBeneath = async (outer?: Mount): Promise<Part[]> => {
    const results = (inner.get(outer) ?? []).map(async (mount) => {
      const outputs = await outputsBeneath(mount)
      if (resets !== engine.resets) return []
      return askStage(engine, mount, scopes, fields.get(mount) ?? [], outputs)
    })
    return (await Promise.all(results)).flat()
  }
  return outputsBeneath()
}

function askStage(
  engine: Engine,
  mount: Mount,
  scopes: readonly Slot[],
  fields: readonly Slot[],
  outputs: readonly Part[],
): Promise<Part[]> {
  const { root, resets, clock } = engine
  const lens = new Layer([...heldAt(engine, mount), ...outputs])
  const probed = new Set(fields)
  for (const { slot } of [...outputs, { slot: root }]) probed.delete(slot)
  const probes = [...probed].map((slot) => ({
    slot,
    value: view(slot, lens),
    time: clock,
    probe: true,
  }))
  const change = new Change(engine, [...probes, ...outputs], [mount], 'submit')
  change.checks = scopes

  return new Promise((resolve) =>
    turn(engine, () => {
      const asking = ask(engine, change, mount).subscribe((answer) => {
        // A stage that took its time has shown a schema's output as pending.
        withdraw(engine, change)
        announceAnswer(engine, change, answer)
        recordCheck(engine, answer, scopes)
        resolve(answer.passed.filter(({ probe }) => !probe))
      })
      asking.add(
        subscribe(root, () => {
          if (resets === engine.resets) return
          asking.unsubscribe()
          resolve([])
        }),
      )
    }),
  )
}

/** A check replaces all of the stage's errors in the scopes, but those for which it holds something. */
function recordCheck(engine: Engine, answer: Answer, scopes: readonly Slot[]) {
  const { errors, warnings, blocked, thrown } = answer
  const { mount, change } = answer.call
  const isDue = (slot: Slot) => scopes.some((scope) => isWithin(slot, scope))
  const holds = (slot: Slot) => engine.claims.entry(slot)?.at === mount
  const stands = (slot: Slot) => !isDue(slot) || (holds(slot) && !errors.get(slot)?.length)

  // A refusal with no message in the scope would leave the person with a button that does nothing.
  const said = [...errors].filter(([, issues]) => issues.length)
  if ((blocked || thrown) && !said.some(([slot]) => isDue(slot))) {
    const named = blocked?.filter(isDue) ?? []
    const fallback = isDue(mount.scope) ? mount.scope : scopes[0]!
    for (const slot of named.length ? named : [fallback])
      errors.set(slot, said[0]?.[1] ?? [BLOCKED])
  }
  for (const note of mount.reported) if (!stands(note.slot)) setReport(engine, note)
  for (const slot of [...errors.keys(), ...warnings.keys()].filter(stands)) {
    errors.delete(slot)
    warnings.delete(slot)
  }
  record(engine, change, answer, true)
}
