import type { Subscription } from 'rxjs'
import { BLOCKED } from '../blocked.js'
import type { Errors, SubmitContext, SubmitOptions, SubmitResult } from '../contract/form.js'
import { REMOVE } from '../data/value.js'
import { isOnHold, wasBlocked } from '../pipeline/change.js'
import type { Engine } from '../pipeline/engine.js'
import { endEdits } from '../pipeline/take-back.js'
import { isOutdated } from '../pipeline/uncommitted.js'
import { patchFor } from '../record/patch.js'
import { failSend, markSaved, startSend } from '../record/record.js'
import { SUBMIT } from '../state/notes.js'
import type { Send } from '../state/saved-record.js'
import type { Sending } from '../state/submission.js'
import { COMMITTED } from '../store/overlay.js'
import { read, type Slot } from '../store/slot.js'
import { warnOfUnseenErrors } from '../warnings/unseen-errors.js'
import { check, whileFlushed } from './check.js'
import { hasIssues, issuesAt, messagesWithin, setErrors, slotsWith } from './issues.js'
import { topOf } from './position.js'
import { changedPaths, settled } from './state.js'

declare const process: { env: { NODE_ENV?: string } }

const FAILED = { code: 'submit', message: 'This could not be sent. Try again.' }

/** Whether `onSubmit`, or a server's `result`, has reported an error for the running submit. */
export const isRefused = ({ submission, notes }: Engine) =>
  submission.isRefused || notes.by(SUBMIT).reported.size > 0

/** The slots whose errors refuse a submit. A request that has failed is no refusal. */
const objections = (engine: Engine) =>
  slotsWith(engine, 'errors', engine.root).filter((slot) =>
    issuesAt(engine, slot, 'errors').some(({ code }) => code !== FAILED.code),
  )

/** Submits once: a call while one is running joins that one. */
export function submit(engine: Engine, options: SubmitOptions = {}): Promise<SubmitResult> {
  const { submission, scheduler, notes, root } = engine
  if (submission.running) return submission.running

  let done!: (result: SubmitResult) => void
  const running = new Promise<SubmitResult>((resolve) => (done = resolve))
  engine.screen?.beforeSubmit(options)
  submission.start(running, !!options.draft)
  scheduler.refresh(root)
  scheduler.run(() => notes.dropBy(SUBMIT))
  notes.refresh()

  const { counts } = engine.record
  const { resets, switches } = counts
  void checkAndSend(engine, options).then((data) => {
    const finish = (errors: Errors) =>
      done(data ? { ok: true, data, errors } : { ok: false, errors })
    // The form shows another record by now, which this submit says nothing about.
    if (switches !== counts.switches) return finish({})
    const errors = messagesWithin(engine, root, 'errors')
    const isCancelled = !data && resets !== counts.resets
    submission.end(isCancelled ? undefined : !!data)
    scheduler.refresh(root)
    if (data && !options.draft) engine.events.emitOutside(scheduler.tick(), 'submit', 'submitted')
    if (!data && !isCancelled) scheduler.attempt(() => engine.options.onRefused?.(errors))
    if (!data) engine.screen?.focusError(slotsWith(engine, 'errors', root))
    try {
      if (process.env.NODE_ENV !== 'production' && !data)
        warnOfUnseenErrors(engine, () => objections(engine))
    } catch {
      // There is no `process`.
    }
    finish(errors)
  })
  return running
}

/** Resolves to the data to send, unless a check fails or text that was on show has been blocked. */
async function dataToSend(engine: Engine, draft: boolean) {
  const { root, scheduler, uncommitted, notes } = engine
  const blocked = new Set<Slot>()
  let listening!: Subscription
  const data = await whileFlushed(engine, async () => {
    const clickedAt = scheduler.now
    const shown = new Set(uncommitted.within(root).map(({ slot }) => slot))
    listening = engine.lifecycle.ended.subscribe((change) => {
      if (!wasBlocked(change) || (change.seq > clickedAt && change.kind.type !== 'retry')) return
      for (const { slot, value, forReview } of change.entries) {
        if (shown.has(slot) && !forReview && value !== REMOVE) blocked.add(slot)
      }
    })
    if (!draft) return check(engine, [root])
    await settled(engine)
    endEdits(engine)
    await settled(engine)
    return read(root) as object
  })
  listening.unsubscribe()
  const lost = [...blocked].filter((slot) => !slot.gone)
  scheduler.run(() => {
    for (const slot of lost) {
      if (!issuesAt(engine, slot, 'errors').length) notes.setErrors(SUBMIT, slot, [BLOCKED])
    }
  })
  return lost.length ? undefined : data
}

/** Resolves to the data, if it was sent and accepted. */
async function checkAndSend(engine: Engine, { submitter, draft = false }: SubmitOptions) {
  const { root, record, uncommitted, scheduler, notes, submission } = engine
  const { resets, switches } = record.counts
  const isOnShow = () => switches === record.counts.switches
  let sending: Sending | undefined
  let send: Send | undefined
  let sentAt = 0
  let hasFailed = false
  const fail: SubmitContext['fail'] = (errors) => {
    if (isOnShow()) setErrors(topOf(engine), SUBMIT, errors, sending?.rows)
    hasFailed ||= hasIssues(errors)
    if (!isOnShow()) return
    if (hasFailed) submission.refuse()
    scheduler.run(() => {
      // The server judged a value that the person has replaced.
      for (const note of notes.by(SUBMIT).reported) {
        if (sending?.edited.has(note.slot) && isOutdated(uncommitted, note.slot, sentAt))
          notes.drop(note)
      }
    })
  }
  try {
    const data = await dataToSend(engine, draft)
    if (!data || resets !== record.counts.resets) return
    sentAt = scheduler.now
    sending = submission.send()
    const conflicts = [...record.conflicts]
    const sent = (send = startSend(engine, draft))
    engine.notices.next({ type: 'sent', send })
    const held = uncommitted.within(root).filter(isOnHold)
    await engine.options.onSubmit?.(data, {
      fail,
      submitter,
      draft,
      changed: changedPaths(engine, COMMITTED),
      edits: patchFor([root.initial, send.before.value], send.data, data),
      held: engine.events.patchOf(held),
      saved: (answer) => void (resets === record.counts.resets && markSaved(engine, sent, answer)),
    })
    if (hasFailed || (isOnShow() && isRefused(engine))) return
    record.updateSend(send, { succeeded: true })
    if (!draft) scheduler.run(() => conflicts.forEach((slot) => record.dropConflict(slot)))
    engine.notices.next({ type: 'saved', send })
    return data
  } catch (error) {
    const message = error instanceof Error ? error.message : error
    fail({
      '': message && typeof message === 'string' ? { ...FAILED, message, custom: true } : FAILED,
    })
    // After a switch there is no form left to show it.
    if (engine.options.onError || !isOnShow()) scheduler.reportError(error)
  } finally {
    if (send && !send.succeeded) failSend(engine, send)
  }
}
