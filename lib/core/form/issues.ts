import { isPlain } from '../data/value.js'
import { toIssues, type Issue } from '../issue.js'
import { describe } from '../pipeline/describe.js'
import { stir, turn, type Engine } from '../pipeline/engine.js'
import type { Mount } from '../pipeline/mount.js'
import { noteOf, setReport } from '../pipeline/notes.js'
import type { Verdicts } from '../pipeline/stage.js'
import { isWithin, type Slot } from '../store/slot.js'
import { pathOf, resolve } from '../store/view.js'
import type { Errors } from './form.js'
import { lensAt, type Place } from './update.js'

export type Kind = 'errors' | 'warnings'

/** A slot's issues, those of the newest change first. With `shown`, only what `showErrors` allows. */
export function issuesAt(engine: Engine, slot: Slot, kind: Kind, shown?: boolean): Issue[] {
  if (!slot.notes || !engine.reported.size) return []
  const { active, touched, checked } = slot.visit ?? {}
  const mode = slot.bindings?.[0]?.options.showErrors ?? engine.options.showErrors ?? 'change'
  const revealed = !shown || checked || engine.submission.count > 0
  const due = revealed || mode === 'change' || (mode === 'blur' && touched)
  return [...slot.notes.values()]
    .filter(({ report, mount }) => report && (due || !mount.stage))
    .sort((a, b) => b.report!.seq - a.report!.seq)
    .flatMap(({ report }) => report![kind])
    .filter(({ incomplete }) => revealed || !incomplete || !active)
    .map((issue) => describe(engine, slot, issue))
}

export function slotsWith(engine: Engine, kind: Kind, scope: Slot): Slot[] {
  const notes = [...engine.reported].filter(({ report }) => report![kind].length)
  return [...new Set(notes.map(({ slot }) => slot))].filter((slot) => isWithin(slot, scope))
}

export type Line = readonly [path: string, message: string] | undefined

/** A slot's entry in the `Errors` of a scope: its first issue, if it has one. */
export function lineAt(engine: Engine, slot: Slot, scope: Slot, kind: Kind, shown?: boolean): Line {
  const [issue] = issuesAt(engine, slot, kind, shown)
  return issue && [pathOf(slot, engine.claims, scope), issue.message]
}

export const toErrors = (lines: readonly Line[]): Errors =>
  Object.fromEntries(lines.filter((line) => !!line))

export const messagesWithin = (engine: Engine, scope: Slot, kind: Kind) =>
  toErrors(slotsWith(engine, kind, scope).map((slot) => lineAt(engine, slot, scope, kind)))

/** Records errors that come from no stage. */
export function setErrors(place: Place, owner: Mount, errors: Verdicts, lens = lensAt(place)) {
  const { engine } = place
  if (!isPlain(errors)) {
    throw new TypeError(`Expected errors such as { email: 'Taken' }, but got ${typeof errors}.`)
  }
  const issues = Object.entries(errors).map(
    ([path, verdict]) => [resolve(place.scope, path, lens), toIssues(verdict)] as const,
  )
  turn(engine, () => {
    for (const [slot, errors] of issues) {
      setReport(engine, noteOf(engine, owner, slot), { errors, warnings: [], seq: ++engine.clock })
    }
  })
}

export function clearErrors(engine: Engine, scope: Slot) {
  turn(engine, () => {
    for (const note of engine.reported) {
      if (isWithin(note.slot, scope)) setReport(engine, note, { ...note.report!, errors: [] })
    }
  })
}

/** Has every issue read again, after something changed how issues are worded or when they show. */
export function restate(engine: Engine) {
  turn(engine, () => engine.reported.forEach(({ slot }) => stir(engine, slot)))
}
