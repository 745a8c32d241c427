import type { Form } from '../contract/form.js'
import type { Outcome, Patch } from '../contract/stage.js'
import { same } from '../data/value.js'
import { observerOf } from '../handles/observer.js'
import { PathSet } from './path-set.js'
import { stateAt } from './state-at.js'
import { pick, type Step } from './steps.js'
import { Timeline } from './timeline.js'

/** The options of `useHistory` and `historyOf`. */
export interface HistoryOptions {
  /** How many steps to keep. The default is 100. */
  limit?: number
  /** A pause of this many milliseconds ends a run of typing. The default is 1,000. */
  pause?: number
}

/** Undo and redo for one form. */
export interface FormHistory {
  /** Whether there is a step to undo. */
  readonly canUndo: boolean
  /** Whether there is an undone step to redo. */
  readonly canRedo: boolean
  /**
   * Sends the last step's old values through their stages. If one blocks, the step stays.
   * Resolves to `undefined` if there is no step, and never rejects.
   */
  undo(): Promise<Outcome | undefined>
  /**
   * Sends the values of the last undone step through their stages again. If one blocks, the step
   * stays undone. Resolves to `undefined` if there is no step, and never rejects.
   */
  redo(): Promise<Outcome | undefined>
  /** Forgets all steps. */
  clear(): void
  /** Calls back when `canUndo` or `canRedo` may have changed. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
}

function createHistory(timeline: Timeline): FormHistory {
  const { form, past, future } = timeline
  const { replay, uncommitted, uncommittedOver, reportError } = observerOf(form)
  const listeners = new Set<() => void>()
  const notify = () => listeners.forEach((listener) => listener())
  form.subscribe(notify)

  const waiting = () =>
    new PathSet(uncommitted().flatMap(({ state, path }) => (state === 'parked' ? [path] : [])))
  const differing = (patch: Patch) =>
    pick(patch, (path) => {
      const text = uncommittedOver(path)
      return !same(text?.path === path ? text.value : stateAt(form.data, path), patch[path])
    })

  /** The edited paths go first, so that stages compute the rest as they did the first time. */
  async function apply(step: Step, side: 'before' | 'after'): Promise<Outcome> {
    const { direct } = step
    const edited = new Set(step.edited)
    const isEdited = (path: string) => edited.has(path)
    const values = pick(step[side], isEdited)
    const was = Object.fromEntries(Object.keys(values).map((p) => [p, stateAt(form.data, p)]))
    const outcome = await replay(values, { direct, typed: side === 'after' && step.typed })
    if (outcome === 'superseded') return outcome

    const rest = outcome === 'blocked' ? was : pick(step[side], (path) => !isEdited(path))
    const newer = timeline.editedSinceMove()
    const due = pick(differing(rest), (path) => !newer.overlaps(path))
    // Fields under different stages are answered apart, and half a step must not stand.
    for (const [path, value] of Object.entries(due)) {
      const beside = step.derived.includes(path) ? step.edited[0] : undefined
      void replay({ [path]: value }, { direct, beside })
    }
    return outcome
  }

  async function move(back: boolean, ready: () => void) {
    if (back) timeline.gather()
    const [from, to] = back ? [past, future] : [future, past]
    const step = from.at(-1)
    if (!step || (!back && !timeline.canRedo)) return
    // Until a list has its old rows back, an index in it would name the wrong one.
    const lists = waiting()
    if (step.edited.some((path) => lists.hasAbove(path))) return 'blocked'

    timeline.moved(back)
    to.push(from.pop()!)
    const applied = apply(step, back ? 'before' : 'after')
    notify()
    const unbound = waiting()
    if (step.edited.some((path) => unbound.overlaps(path))) ready()
    const outcome = await applied
    if (outcome === 'blocked' && to.includes(step)) from.push(...to.splice(to.indexOf(step), 1))
    notify()
    return outcome
  }

  /** One move at a time: the paths of a step hold only once the step after it is undone. */
  let running: Promise<void> | undefined
  function enqueue(back: boolean): Promise<Outcome | undefined> {
    const before = running
    let ready!: () => void
    const mine = (running = new Promise<void>((resolve) => {
      ready = () => {
        if (running === mine) running = undefined
        resolve()
      }
    }))
    const start = () => move(back, ready)
    return (before ? before.then(start) : start())
      .catch((error: unknown) => (reportError(error), 'failed' as const))
      .finally(ready)
  }

  return {
    get canUndo() {
      return timeline.canUndo
    },
    get canRedo() {
      return timeline.canRedo
    },
    undo: () => enqueue(true),
    redo: () => enqueue(false),
    clear() {
      timeline.clear()
      notify()
    },
    subscribe(listener) {
      const own = () => listener()
      listeners.add(own)
      return () => void listeners.delete(own)
    },
  }
}

const histories = /* @__PURE__ */ new WeakMap<object, readonly [Timeline, FormHistory]>()

/**
 * A form's undo and redo. Recording starts with the first call; later ones return the same history.
 *
 * @example
 * const history = historyOf(form)
 * await form.update('name', 'Ada')
 * await history.undo()
 */
export function historyOf<Data, Output>(
  form: Form<Data, Output>,
  { limit, pause }: HistoryOptions = {},
): FormHistory {
  if (limit !== undefined && !(limit >= 1)) {
    throw new RangeError(`A history's limit must be 1 or more, but is ${limit}.`)
  }
  if (!histories.has(form)) {
    const timeline = new Timeline(form as Form)
    histories.set(form, [timeline, createHistory(timeline)])
  }
  const [timeline, history] = histories.get(form)!
  timeline.limit = limit ?? timeline.limit
  timeline.pause = pause ?? timeline.pause
  return history
}
