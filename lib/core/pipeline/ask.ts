import { Observable } from 'rxjs'
import { isPlain, isPromise } from '../data/value.js'
import { subscribe } from '../store/slot.js'
import { blankAnswer, readAnswer, TimeoutError, type Answer, type Word } from './answer.js'
import { anchor, openCall, type Call } from './call.js'
import type { Change } from './change.js'
import { isOutdated, showPending } from './claims.js'
import { Context } from './context.js'
import { turn, type Engine } from './engine.js'
import { emit } from './events.js'
import { nameOf, type Mount } from './mount.js'
import { obeyLate } from './obey.js'

const PROMISE_TIMEOUT = 30_000
const SILENCE_TIMEOUT = 2_000
/** The longest delay that `setTimeout` takes; with more it fires at once. */
const FOREVER = 2 ** 31 - 1

/** Calls one stage with a change, and emits its answer. Unsubscribing aborts the call. */
export function ask(engine: Engine, change: Change, mount: Mount): Observable<Answer> {
  return new Observable((subscriber) => {
    /** `lapsed`: blocked for its silence. `closed`: whatever it says now is ignored. */
    let state: 'running' | 'waiting' | 'answered' | 'lapsed' | 'closed' = 'running'
    let words: Word[] = []
    let controller: AbortController | undefined
    let unwanted = false
    let stopListening: (() => void) | undefined

    const call = openCall(engine, change, mount)
    const abort = () => {
      unwanted = true
      state = 'closed'
      stopListening?.()
      controller?.abort()
    }
    const deliver = (answer: Answer, then: typeof state) => {
      state = then
      subscriber.next(answer)
      subscriber.complete()
    }
    const hear = () => {
      if (state === 'closed' || !words.length) return
      const answer = readAnswer(call, words)
      const late = state === 'answered' || state === 'lapsed'
      if (!late && !answer.decided) return
      words = []
      const then = answer.blocked || answer.thrown ? 'closed' : 'answered'
      if (!late) return deliver(answer, then)
      obeyLate(engine, answer, state === 'lapsed')
      if (answer.decided) state = then
    }
    const resume = (step: () => void) =>
      turn(engine, () => {
        engine.depth = change.depth
        step()
      })
    const say = (kind: Word[0]) => (said?: unknown) => {
      words.push([kind, said])
      if (change.unansweredAt === mount) change.unansweredAt = undefined
      // Two ticks, so that a throw in the same run has rejected the stage's promise by then.
      if (state !== 'running')
        void Promise.resolve()
          .then()
          .then(() => resume(hear))
    }
    const end = (word: Word, then: typeof state) => {
      hear()
      if (state === 'waiting') deliver(readAnswer(call, [...words.splice(0), word]), then)
    }

    if (!call.asked.length && !change.checks) {
      return deliver({ ...blankAnswer(call), passed: call.rest }, 'closed')
    }

    const stage = mount.stage!
    const context = new Context(call, {
      block: say('block'),
      warn: say('warn'),
      signal() {
        controller ??= new AbortController()
        if (unwanted) controller.abort()
        return controller.signal
      },
    })
    let result: unknown
    try {
      result = stage(call.data, say('update'), say('fail'), context)
    } catch (error) {
      say('throw')(error)
    }
    const promised = isPromise(result)
    state = 'waiting'
    if (promised) anchor(call)
    hear()

    if (promised) {
      stopListening = abortWhenOutdated(call, () => state === 'answered' && abort())
      void Promise.resolve(result)
        .then((returned) => {
          if (state !== 'waiting' || words.length || !isPlain(returned)) return
          warnOnce(mount, `The stage "${nameOf(mount)}" returned data. Pass it to update().`)
        }, say('throw'))
        .then(() => resume(() => end(['block'], 'closed')))
        .then(stopListening)
    }
    if (state !== 'waiting') return

    if (!promised) anchor(call)
    change.unansweredAt = promised ? undefined : mount
    showPending(engine, change, mount)
    emit(engine, change, 'pending', mount)
    const limit = stage.timeout ?? (promised ? PROMISE_TIMEOUT : SILENCE_TIMEOUT)
    const expire = () => {
      const silence = `The stage "${nameOf(mount)}" gave no answer in ${limit} ms.`
      change.lapsed = !!change.unansweredAt
      if (promised) end(['throw', new TimeoutError(silence)], 'closed')
      else end(['block'], 'lapsed')
      if (state === 'closed') abort()
      const advice = 'Call context.block() to drop a change, or return the promise.'
      if (state === 'lapsed') warnOnce(mount, `${silence} ${advice}`)
    }
    const timer = setTimeout(() => resume(expire), Math.min(limit, FOREVER))

    return () => {
      clearTimeout(timer)
      if (state === 'waiting') abort()
    }
  })
}

/** A stage may answer and work on, as a slow warning does. That work can still be superseded. */
function abortWhenOutdated({ engine, change, asked }: Call, abort: () => void) {
  const stops = asked.map(({ slot }) =>
    subscribe(slot, () => isOutdated(engine, slot, change.seq) && abort()),
  )
  return () => stops.forEach((stop) => stop())
}

declare const process: { env: { NODE_ENV?: string } }

function warnOnce(mount: Mount, warning: string) {
  try {
    if (process.env.NODE_ENV === 'production') return
  } catch {
    // Without a bundler there is no `process`, and this is no production build.
  }
  if (mount.warned) return
  mount.warned = true
  console.warn(warning)
}
