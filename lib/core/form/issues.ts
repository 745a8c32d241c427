import type { Errors } from '../contract/form.js'
import type { Verdicts } from '../contract/stage.js'
import { isPlain } from '../data/value.js'
import { toIssues, type Issue } from '../issue.js'
import { describe } from '../pipeline/describe.js'
import type { Engine } from '../pipeline/engine.js'
import type { Author } from '../state/notes.js'
import { pathOf, resolve } from '../store/overlay.js'
import { isWithin, type Slot } from '../store/slot.js'
import { noteShown } from '../warnings/unseen-errors.js'
import { overlayAt, type Position } from './position.js'

declare const process: { env: { NODE_ENV?: string } }

export type IssueKind = 'errors' | 'warnings'

/** A slot's issues, those of the newest change first. With `shown`, only what `showErrors` allows. */
export function issuesAt(engine: Engine, slot: Slot, kind: IssueKind, shown?: boolean): Issue[] {
  const notes = engine.notes.reported.size && engine.notes.at(slot)
  if (!notes) return []
  try {
    if (process.env.NODE_ENV !== 'production' && shown) noteShown(engine, slot)
  } catch {
    // There is no `process`.
  }
  const { active, touched, checked } = engine.fieldStates.get(slot)
  const mode =
    engine.bindings.at(slot)[0]?.options.showErrors ?? engine.options.showErrors ?? 'change'
  const revealed = !shown || checked || engine.submission.count > 0
  const due = revealed || mode === 'change' || (mode === 'blur' && touched)
  return [...notes.values()]
    .filter(({ report, author }) => report && (due || !author.stage))
    .sort((a, b) => b.report!.seq - a.report!.seq)
    .flatMap(({ report }) => report![kind])
    .filter(({ incomplete }) => revealed || !incomplete || !active)
    .map((issue) => describe(engine, slot, issue))
}

export function slotsWith(engine: Engine, kind: IssueKind, scope: Slot): Slot[] {
  const notes = [...engine.notes.reported].filter(({ report }) => report![kind].length)
  return [...new Set(notes.map(({ slot }) => slot))].filter((slot) => isWithin(slot, scope))
}

export type Line = readonly [path: string, message: string] | undefined

/** A slot's entry in the `Errors` of a scope: its first issue, if it has one. */
export function lineAt(
  engine: Engine,
  slot: Slot,
  scope: Slot,
  kind: IssueKind,
  shown?: boolean,
): Line {
  const [issue] = issuesAt(engine, slot, kind, shown)
  return issue && [pathOf(slot, engine.uncommitted, scope), issue.message]
}

export const toErrors = (lines: readonly Line[]): Errors =>
  Object.fromEntries(lines.filter((line) => !!line))

export const messagesWithin = (engine: Engine, scope: Slot, kind: IssueKind) =>
  toErrors(slotsWith(engine, kind, scope).map((slot) => lineAt(engine, slot, scope, kind)))

/** Records errors that come from no stage. */
export function setErrors(
  position: Position,
  author: Author,
  errors: Verdicts,
  overlay = overlayAt(position),
) {
  const { engine } = position
  if (!isPlain(errors)) {
    throw new TypeError(`Expected errors such as { email: 'Taken' }, but got ${typeof errors}.`)
  }
  const issues = Object.entries(errors).map(
    ([path, verdict]) => [resolve(position.scope, path, overlay), toIssues(verdict)] as const,
  )
  engine.scheduler.run(() => {
    for (const [slot, errors] of issues) engine.notes.setErrors(author, slot, errors)
  })
}

export function clearErrors(engine: Engine, scope: Slot) {
  engine.scheduler.run(() => {
    for (const note of engine.notes.reported) {
      if (isWithin(note.slot, scope)) engine.notes.setReport(note, { ...note.report!, errors: [] })
    }
  })
}

export const hasIssues = (errors: Verdicts) =>
  Object.values(errors).some((verdict) => toIssues(verdict).length)
