import { BLOCKED } from '../blocked.js'
import { REMOVE } from '../data/value.js'
import { toIssues } from '../issue.js'
import type { Change } from '../pipeline/change.js'
import { isOutdated } from '../pipeline/claims.js'
import { attempt, reportError, stir, turn, type Engine } from '../pipeline/engine.js'
import { emit } from '../pipeline/events.js'
import { dropNote, noteOf, setReport } from '../pipeline/notes.js'
import { endEdits } from '../pipeline/take-back.js'
import { dropConflicts } from '../record/conflicts.js'
import { patchFor } from '../record/edits.js'
import { failSend, markSaved, startSend } from '../record/record.js'
import type { Send } from '../record/state.js'
import { valueOf } from '../store/entry.js'
import { Layer } from '../store/layer.js'
import { read, type Slot } from '../store/slot.js'
import { COMMITTED, pathOf } from '../store/view.js'
import { check, inHurry } from './check.js'
import type { SubmitContext, SubmitOptions, SubmitResult } from './form.js'
import { issuesAt, messagesWithin, restate, setErrors } from './issues.js'
import { changedPaths, settled } from './state.js'

export interface Submission {
  readonly count: number
  readonly running?: Promise<SubmitResult>
  readonly ok?: boolean
  /** The order in which rows were sent, for the lists that have changed since. */
  sentRows?: Layer
  /** What the person has edited since it was sent. */
  edited?: Set<Slot>
  /** `onSubmit` has reported an error, even if that is out of date. */
  refused?: boolean
  /** Hears of blocks while the submit waits for the stages. */
  onBlocked?(change: Change): void
}

const FAILED = { code: 'submit', message: 'This could not be sent. Try again.' }

export const isRefused = ({ submission, server }: Engine) =>
  !!submission.refused || server.reported.size > 0

/** Submits once: a call while one is running joins that one. */
export function submit(engine: Engine, options: SubmitOptions = {}): Promise<SubmitResult> {
  const set = (submission: Partial<Submission>) => {
    engine.submission = { count: engine.submission.count, ...submission }
    turn(engine, () => stir(engine, engine.root))
  }
  if (engine.submission.running) return engine.submission.running

  let done!: (result: SubmitResult) => void
  const running = new Promise<SubmitResult>((resolve) => (done = resolve))
  engine.page?.beforeSubmit()
  // A draft is not counted, or it would bring out the errors of fields that nobody has reached.
  set({ running, count: engine.submission.count + (options.draft ? 0 : 1) })
  turn(engine, () => engine.server.notes.forEach((note) => dropNote(engine, note)))
  restate(engine)

  const { resets, record } = engine
  const { switches } = record
  void attemptSubmit(engine, options).then((data) => {
    // The form shows another record by now, which this submit says nothing about.
    if (switches !== record.switches)
      return done(data ? { ok: true, data, errors: {} } : { ok: false, errors: {} })
    const errors = messagesWithin(engine, engine.root, 'errors')
    const cancelled = !data && resets !== engine.resets
    set({ ok: cancelled ? undefined : !!data })
    if (data && !options.draft) {
      emit(engine, { seq: ++engine.clock, entries: [], route: [], source: 'submit' }, 'submitted')
    }
    if (!data && !cancelled) attempt(engine, () => engine.options.onRefused?.(errors))
    if (!data) engine.page?.focusError(engine.root)
    done(data ? { ok: true, data, errors } : { ok: false, errors })
  })
  return running
}

/** Resolves to the data to send, unless a check fails or text that was on show has been blocked. */
async function prepare(engine: Engine, draft: boolean) {
  const { root, server, claims, submission } = engine
  const blocked = new Set<Slot>()
  const data = await inHurry(engine, async () => {
    const { clock } = engine
    const shown = new Set(claims.within(root).map(({ slot }) => slot))
    submission.onBlocked = ({ entries, seq, again }) => {
      for (const { slot, value, probe } of seq <= clock || again ? entries : []) {
        if (shown.has(slot) && !probe && value !== REMOVE) blocked.add(slot)
      }
    }
    if (!draft) return check(engine, [root])
    await settled(engine)
    endEdits(engine)
    await settled(engine)
    return read(root) as object
  })
  submission.onBlocked = undefined
  const lost = [...blocked].filter((slot) => !slot.gone)
  turn(engine, () => {
    for (const slot of lost) {
      if (issuesAt(engine, slot, 'errors').length) continue
      const report = { errors: [BLOCKED], warnings: [], seq: ++engine.clock }
      setReport(engine, noteOf(engine, server, slot), report)
    }
  })
  return lost.length ? undefined : data
}

/** Resolves to the data, if it was sent and accepted. */
async function attemptSubmit(engine: Engine, { submitter, draft = false }: SubmitOptions) {
  const { root, server, ground, resets, record, claims } = engine
  const { switches } = record
  const sentRows = new Layer()
  const edited = new Set<Slot>()
  let sentAt = 0
  let refused = false
  const fail: SubmitContext['fail'] = (errors) => {
    if (switches === record.switches) {
      setErrors({ engine, scope: root, mount: ground }, server, errors, sentRows)
    }
    refused ||= Object.values(errors).some((verdict) => toIssues(verdict).length)
    if (switches !== record.switches) return
    engine.submission.refused ||= refused
    turn(engine, () => {
      // The server judged a value that the person has replaced.
      for (const note of server.reported) {
        if (edited.has(note.slot) && isOutdated(engine, note.slot, sentAt)) dropNote(engine, note)
      }
    })
  }
  let send: Send | undefined
  try {
    const data = await prepare(engine, draft)
    if (!data || resets !== engine.resets) return
    sentAt = engine.clock
    Object.assign(engine.submission, { sentRows, edited })
    const conflicts = new Set(record.conflicts)
    const sent = (send = startSend(engine, draft))
    engine.notices.next({ type: 'sent', send })
    const held = claims.within(root).filter(({ at, change }) => at && !change)
    await engine.options.onSubmit?.(data, {
      fail,
      submitter,
      draft,
      changed: changedPaths(engine, COMMITTED),
      edits: patchFor([root.initial, send.before.value], send.data, data),
      held: Object.fromEntries(held.map((claim) => [pathOf(claim.slot, claims), valueOf(claim)])),
      saved: (answer) => void (resets === engine.resets && markSaved(engine, sent, answer)),
    })
    if (refused || (switches === record.switches && isRefused(engine))) return
    send.done = true
    if (!draft) turn(engine, () => dropConflicts(engine, (slot) => conflicts.has(slot)))
    engine.notices.next({ type: 'saved', send })
    return data
  } catch (error) {
    const message = error instanceof Error ? error.message : error
    fail({
      '': message && typeof message === 'string' ? { ...FAILED, message, custom: true } : FAILED,
    })
    // After a switch there is no form left to show it.
    if (engine.options.onError || switches !== record.switches) reportError(engine, error)
  } finally {
    if (send && !send.done) failSend(engine, send)
  }
}
