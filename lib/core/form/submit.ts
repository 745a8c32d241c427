import { isOutdated } from '../pipeline/claims.js'
import { reportError, stir, turn, type Engine } from '../pipeline/engine.js'
import { emit } from '../pipeline/events.js'
import { dropNote } from '../pipeline/notes.js'
import { Layer } from '../store/layer.js'
import { read, type Slot } from '../store/slot.js'
import { COMMITTED } from '../store/view.js'
import { check, inHurry } from './check.js'
import type { SubmitContext, SubmitOptions, SubmitResult } from './form.js'
import { messagesWithin, restate, setErrors } from './issues.js'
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

  const { resets } = engine
  void attemptSubmit(engine, options).then((data) => {
    const errors = messagesWithin(engine, engine.root, 'errors')
    const cancelled = !data && resets !== engine.resets
    set({ ok: cancelled ? undefined : !!data })
    if (data && !options.draft) {
      emit(engine, { seq: ++engine.clock, entries: [], route: [], source: 'submit' }, 'submitted')
    }
    if (!data) engine.page?.focusError(engine.root)
    done(data ? { ok: true, data, errors } : { ok: false, errors })
  })
  return running
}

/** Resolves to the data, if it was sent and accepted. */
async function attemptSubmit(engine: Engine, { submitter, draft = false }: SubmitOptions) {
  const { root, server, ground, resets } = engine
  const sentRows = new Layer()
  const edited = new Set<Slot>()
  let sentAt = 0
  const fail: SubmitContext['fail'] = (errors) => {
    setErrors({ engine, scope: root, mount: ground }, server, errors, sentRows)
    turn(engine, () => {
      engine.submission.refused ||= server.reported.size > 0
      // The server judged a value that the person has replaced.
      for (const note of server.reported) {
        if (edited.has(note.slot) && isOutdated(engine, note.slot, sentAt)) dropNote(engine, note)
      }
    })
  }
  try {
    const data = await inHurry(engine, async () => {
      if (!draft) return check(engine, [root])
      await settled(engine)
      return read(root) as object
    })
    if (!data || resets !== engine.resets) return
    sentAt = engine.clock
    Object.assign(engine.submission, { sentRows, edited })
    const changed = changedPaths(engine, COMMITTED)
    await engine.options.onSubmit?.(data, { fail, changed, submitter, draft })
    return isRefused(engine) ? undefined : data
  } catch (error) {
    const message = error instanceof Error ? error.message : error
    fail({
      '': message && typeof message === 'string' ? { ...FAILED, message, custom: true } : FAILED,
    })
    if (engine.options.onError) reportError(engine, error)
  }
}
