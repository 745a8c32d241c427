import type { Engine } from '../pipeline/engine.js'
import { passesReview } from '../pipeline/review.js'
import type { StageNode } from '../state/stage-tree.js'

/** Errors that no edit need mend, since another submit may go through. */
const PASSING = ['blocked', 'error', 'timeout']

const known = /* @__PURE__ */ new WeakMap<Engine, { version: number; passes: boolean }>()

export function canSubmit(engine: Engine): boolean {
  const { root, notes, submission } = engine
  if (submission.running) return false
  for (const { slot, report } of notes.reported) {
    const stands = slot.parent && !report!.explainsBlock
    if (stands && report!.errors.some(({ code }) => !PASSING.includes(code!))) return false
  }
  const { version } = root
  if (known.get(engine)?.version !== version)
    known.set(engine, { version, passes: passesReview(engine) })
  return known.get(engine)!.passes
}

/** Call it when rules have come, gone or been replaced. It does nothing unless `canSubmit` has been read. */
export function refreshCanSubmit(engine: Engine, { stage }: StageNode) {
  if (stage!.review && known.has(engine)) engine.scheduler.refresh(engine.root)
}
