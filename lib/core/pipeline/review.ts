import { toIssues, type IssueInput } from '../issue.js'
import type { StageNode } from '../state/stage-tree.js'
import { pathOf } from '../store/overlay.js'
import type { Slot } from '../store/slot.js'
import { openCall, slotFor } from './call.js'
import type { Part } from './change.js'
import { contextWithoutAnswer } from './context.js'
import type { Engine } from './engine.js'

/** What a stage's `review` finds now, by slot. It changes nothing. */
function reviewOf(
  engine: Engine,
  node: StageNode,
  pending: readonly Part[],
  slots?: readonly Slot[],
) {
  const change = engine.lifecycle.create(
    { type: 'check', scopes: [node.scope] },
    pending,
    [node],
    'submit',
  )
  const call = openCall(engine, change, node)
  const paths = slots?.map((slot) => pathOf(slot, call.overlay, node.scope))
  const verdicts = node.stage!.review!(contextWithoutAnswer(call), paths)
  return new Map(
    Object.entries(verdicts).map(([path, verdict]) => [slotFor(call, path), toIssues(verdict)]),
  )
}

/** Whether the synchronous checks of the whole form would pass what it shows. */
export function passesReview(engine: Engine): boolean {
  const { stages, uncommitted, root } = engine
  const pending = uncommitted.within(root).filter(({ state }) => state === 'pending')
  try {
    return [...stages.mounted, ...stages.use].every((node) => {
      if (!node.stage!.review || node.scope.gone) return true
      return [...reviewOf(engine, node, pending).values()].every((issues) => !issues.length)
    })
  } catch {
    // A submit will say what has thrown.
    return true
  }
}

const wordingOf = (issues: readonly IssueInput[]) =>
  issues.map(({ message }) => String(message)).join('\n')

/**
 * A catalogue words the issues that are not `custom` when they are read. Rules written inline are
 * new on every render, so a `Validator` asks again for a bare message only in a translated form.
 */
const mayBeReworded = (engine: Engine, { custom, code }: IssueInput, isOfField: boolean) =>
  custom && (code !== undefined || isOfField || engine.options.messages !== undefined)

/** Gives a stage's standing errors the words of its newest function, as after a change of language. */
export function reword(engine: Engine, node: StageNode, isOfField = false) {
  const { notes, scheduler } = engine
  if (!node.stage!.review || !notes.by(node).reported.size) return
  scheduler.run(() => {
    const due = [...notes.by(node).reported].filter(
      ({ report }) =>
        node.parses || report!.errors.some((issue) => mayBeReworded(engine, issue, isOfField)),
    )
    if (!due.length) return
    const found = reviewOf(
      engine,
      node,
      [],
      due.map(({ slot }) => slot),
    )
    for (const note of due) {
      const [report, errors = []] = [note.report!, found.get(note.slot)]
      const isSameFault =
        errors.length === report.errors.length &&
        errors.every(({ code }, i) => code === report.errors[i]!.code)
      if (isSameFault && wordingOf(errors) !== wordingOf(report.errors))
        notes.setReport(note, { ...report, errors })
    }
  })
}
