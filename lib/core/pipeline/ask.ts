import { Observable } from 'rxjs'
import { isPlain, isPromise } from '../data/value.js'
import { nameOf, type StageNode } from '../state/stage-tree.js'
import { subscribe } from '../store/scheduler.js'
import { warnOfNoAnswer } from '../warnings/unanswered.js'
import { blankAnswer, readAnswer, TimeoutError, type Answer, type Reply } from './answer.js'
import { anchor, openCall, type Call } from './call.js'
import { checkedBy, type Change } from './change.js'
import { Context } from './context.js'
import type { Engine } from './engine.js'
import { obeyLate } from './obey.js'
import { isOutdated } from './uncommitted.js'

const PROMISE_TIMEOUT = 30_000
const SILENCE_TIMEOUT = 2_000
/** The longest delay that `setTimeout` takes; with more it fires at once. */
const FOREVER = 2 ** 31 - 1

/** Calls one stage with a change, and emits its answer. Unsubscribing aborts the call. */
export function ask(engine: Engine, change: Change, node: StageNode): Observable<Answer> {
  return new Observable((subscriber) => {
    /** `timedOut`: blocked for its silence. `closed`: whatever it says now is ignored. */
    let state: 'running' | 'waiting' | 'answered' | 'timedOut' | 'closed' = 'running'
    let replies: Reply[] = []
    let controller: AbortController | undefined
    let unwanted = false
    let stopListening: (() => void) | undefined

    const call = openCall(engine, change, node)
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
      if (state === 'closed' || !replies.length) return
      const answer = readAnswer(call, replies)
      const late = state === 'answered' || state === 'timedOut'
      if (!late && !answer.decided) return
      replies = []
      const then = answer.blocked || answer.thrown ? 'closed' : 'answered'
      if (!late) return deliver(answer, then)
      obeyLate(engine, answer, state === 'timedOut')
      if (answer.decided) state = then
    }
    const resume = (step: () => void) => engine.scheduler.runAt(change.depth, step)
    const say = (kind: Reply[0]) => (said?: unknown) => {
      replies.push([kind, said])
      engine.lifecycle.hearFrom(change, node)
      // Two ticks, so that a throw in the same run has rejected the stage's promise by then.
      if (state !== 'running')
        void Promise.resolve()
          .then()
          .then(() => resume(hear))
    }
    const end = (reply: Reply, then: typeof state) => {
      hear()
      if (state === 'waiting') deliver(readAnswer(call, [...replies.splice(0), reply]), then)
    }

    if (!call.asked.length && !checkedBy(change)) {
      return deliver({ ...blankAnswer(call), passed: call.rest }, 'closed')
    }

    const stage = node.stage!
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
          if (state !== 'waiting' || replies.length || !isPlain(returned)) return
          warn(node)
        }, say('throw'))
        .then(() => resume(() => end(['block'], 'closed')))
        .then(stopListening)
    }
    if (state !== 'waiting') return

    if (!promised) anchor(call)
    engine.lifecycle.wait(change, node, !promised)
    engine.events.emit(change, 'pending', node)
    const limit = stage.timeout ?? (promised ? PROMISE_TIMEOUT : SILENCE_TIMEOUT)
    const expire = () => {
      const silence = `The stage "${nameOf(node)}" gave no answer in ${limit} ms.`
      engine.lifecycle.timeOut(change)
      if (promised) end(['throw', new TimeoutError(silence)], 'closed')
      else end(['block'], 'timedOut')
      if (state === 'closed') abort()
      if (state === 'timedOut') warn(node, limit)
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
    subscribe(slot, () => isOutdated(engine.uncommitted, slot, change.seq) && abort()),
  )
  return () => stops.forEach((stop) => stop())
}

declare const process: { env: { NODE_ENV?: string } }

function warn(node: StageNode, ms?: number) {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfNoAnswer(node, ms)
  } catch {
    // There is no `process`.
  }
}
