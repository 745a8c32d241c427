import { BLOCKED } from '../blocked.js'
import { diff } from '../data/diff.js'
import { group } from '../data/rows.js'
import type { Answer } from '../pipeline/answer.js'
import { ask } from '../pipeline/ask.js'
import type { Part } from '../pipeline/change.js'
import type { Engine } from '../pipeline/engine.js'
import { emitAnswer, recordReports } from '../pipeline/reports.js'
import { heldAt } from '../pipeline/uncommitted.js'
import type { StageNode } from '../state/stage-tree.js'
import { EntryMap } from '../store/entry-map.js'
import { view } from '../store/overlay.js'
import { subscribe } from '../store/scheduler.js'
import { childOf, isWithin, read, type Slot } from '../store/slot.js'

export const concerns = (scopes: readonly Slot[], slot: Slot) =>
  scopes.some((scope) => isWithin(slot, scope) || isWithin(scope, slot))

/** Asks every stage with `checkOnSubmit`, each after those beneath it. Resolves to what the outermost passed. */
export function askCheckingStages(engine: Engine, scopes: readonly Slot[]): Promise<Part[]> {
  const { root, record, stages, bindings } = engine
  const { resets } = record.counts
  const checking = new Set(
    [...stages.mounted, ...engine.stages.use].filter(
      ({ stage, scope }) => stage!.checkOnSubmit && concerns(scopes, scope),
    ),
  )
  const above = (node: StageNode) =>
    engine.stages.routeFrom(node).filter((each) => checking.has(each))
  const inner = new Map<StageNode | undefined, StageNode[]>()
  const fields = new Map<StageNode, Slot[]>()
  for (const node of checking) group(inner, above(node)[1], node)
  for (const { slot, node, isList } of bindings.all) {
    if (isList || slot.gone || !concerns(scopes, slot)) continue
    for (const checker of above(node)) group(fields, checker, slot)
  }
  // A form with no fields on screen, as on the server, has every value beneath its own stages.
  if (!bindings.all.size && above(engine.stages.top).length) {
    const leaves = diff(undefined, read(root)).map(([at]) => at.reduce(childOf, root))
    for (const node of engine.stages.use) fields.set(node, leaves)
  }

  const outputsBeneath = async (outer?: StageNode): Promise<Part[]> => {
    const results = (inner.get(outer) ?? []).map(async (node) => {
      const outputs = await outputsBeneath(node)
      if (resets !== engine.record.counts.resets) return []
      return askStage(engine, node, scopes, fields.get(node) ?? [], outputs)
    })
    return (await Promise.all(results)).flat()
  }
  return outputsBeneath()
}

function askStage(
  engine: Engine,
  node: StageNode,
  scopes: readonly Slot[],
  fields: readonly Slot[],
  outputs: readonly Part[],
): Promise<Part[]> {
  const { root, scheduler } = engine
  const { resets } = engine.record.counts
  const overlay = new EntryMap([...heldAt(engine.uncommitted, node), ...outputs])
  const unaltered = new Set(fields)
  for (const { slot } of [...outputs, { slot: root }]) unaltered.delete(slot)
  const reviewed = [...unaltered].map((slot) => ({
    slot,
    value: view(slot, overlay),
    time: scheduler.now,
    forReview: true,
  }))
  const change = engine.lifecycle.create(
    { type: 'check', scopes },
    [...reviewed, ...outputs],
    [node],
    'submit',
  )

  return new Promise((resolve) =>
    engine.scheduler.run(() => {
      const asking = ask(engine, change, node).subscribe((answer) => {
        emitAnswer(engine, change, answer)
        recordCheck(engine, answer, scopes)
        resolve(answer.passed.filter(({ forReview }) => !forReview))
      })
      asking.add(
        subscribe(root, () => {
          if (resets === engine.record.counts.resets) return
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
  const { node, change } = answer.call
  const isDue = (slot: Slot) => scopes.some((scope) => isWithin(slot, scope))
  const holds = (slot: Slot) => engine.uncommitted.entry(slot)?.at === node
  const stands = (slot: Slot) => !isDue(slot) || (holds(slot) && !errors.get(slot)?.length)

  // A refusal with no message in the scope would leave the person with a button that does nothing.
  const said = [...errors].filter(([, issues]) => issues.length)
  if ((blocked || thrown) && !said.some(([slot]) => isDue(slot))) {
    const named = blocked?.filter(isDue) ?? []
    const fallback = isDue(node.scope) ? node.scope : scopes[0]!
    for (const slot of named.length ? named : [fallback])
      errors.set(slot, said[0]?.[1] ?? [BLOCKED])
  }
  for (const note of engine.notes.by(node).reported)
    if (!stands(note.slot)) engine.notes.setReport(note)
  for (const slot of [...errors.keys(), ...warnings.keys()].filter(stands)) {
    errors.delete(slot)
    warnings.delete(slot)
  }
  recordReports(engine, change, answer, true)
}
