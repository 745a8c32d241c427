import { formatPath, parsePath } from '../data/path.js'
import { isPromise } from '../data/value.js'
import { BLOCKED } from '../blocked.js'
import type { Verdict } from '../issue.js'
import { assertKnown } from '../options.js'
import type { Explicit, Path } from '../paths.js'
import { defineStage, type Patch, type Source, type Stage } from '../contract/stage.js'
import type { StageContext, StageOptions } from '../contract/stage.js'
import { madeOf } from '../contract/written.js'
import { ancestorsOf } from './ancestors.js'
import { abandonable, after, together } from './eventually.js'
import { effectsOf, impliedEffects, type Effect } from './protection/effects.js'
import { protectionOf, type Patterns } from './protection/patterns.js'
import { keysToPutBack, noteEdits, putBack } from './protection/put-back.js'
import { isHoldable } from './validation/paths.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the caller knows the shape of its values */

/** One value that a change would alter. */
export interface Edit<Data = any> {
  /** Where the value is, such as `lines.0.price`. The path starts at the guard's scope. */
  readonly path: Path<Data>
  /** The value before the change, or `undefined` if there was none. */
  readonly from: any
  /** The value after the change, or `undefined` if the change removes it. */
  readonly to: any
}

/** The options of `guard`, and the props of `Guard`. */
export interface GuardOptions<Data = any>
  extends Patterns<Data>, Pick<StageOptions, 'name' | 'timeout'> {
  /**
   * Asked about each leaf that would change, and each object or list that would come, go or have
   * its rows rearranged. Anything but `true` blocks the whole change.
   */
  when?(edit: Edit<Data>, context: StageContext<Data>): boolean | PromiseLike<boolean>
  /**
   * Says why `when` refused. A typed value then stays in its input with this error, in place of
   * being blocked.
   */
  message?: string | ((edit: Edit<Data>) => string)
  /** When this changes, what an async `when` has allowed and is not yet committed is blocked. */
  revision?: unknown
  /** Called for each path at fault. */
  onBlock?(block: Edit<Data> & { readonly stage: string; readonly source: Source }): void
}

const toEdit = ({ segments, from, to }: Effect): Edit => ({ path: formatPath(segments), from, to })

/** Names an effect in a way that outlasts a move of its row. */
const placeOf = ({ segments }: Effect) =>
  formatPath(segments.map((segment) => (typeof segment === 'number' ? 0 : segment)))

/**
 * Blocks a change that would alter a protected value, however it is spelt. In the browser that is a
 * convenience; run the same guard on the server for protection.
 *
 * @example
 * guard({ deny: ['role'], when: ({ path, to }) => path !== 'discount' || to <= 20 })
 */
export function guard<Data = any>(options: GuardOptions<Explicit<Data>>): Stage
export function guard(options: GuardOptions): Stage {
  assertOptions(options)
  const { when, message, onBlock, name = 'guard', timeout, revision } = options
  const protection = protectionOf(options)
  const locks = (path: string) => protection.locks(parsePath(path))
  const isIgnored = (path: string) => protection.ignores(parsePath(path))

  function refuse(effects: readonly Effect[], context: StageContext) {
    const edits = effects.map(toEdit)
    context.block(edits.map(({ path }) => path))
    for (const edit of edits) onBlock?.({ ...edit, stage: name, source: context.source })
  }

  /** The part of a change that the patterns may concern. An edit stays with the list or object around it. */
  function nearPatterns(data: Patch): Patch {
    const near: Patch = {}
    for (const key of Object.keys(data)) {
      const isInside = () => ancestorsOf(key).some((path) => Object.hasOwn(data, path))
      if (!isIgnored(key) || isInside()) near[key] = data[key]
    }
    return near
  }

  /** The effects that the patterns forbid, and those that are left for `when`. */
  function sort(data: Patch, context: StageContext) {
    const effects = effectsOf(when ? data : nearPatterns(data), context)
    const forbidden = new Set(effects.filter(protection.forbids))
    const open = when ? [...impliedEffects(data, context), ...effects] : []
    return { forbidden: [...forbidden], open: open.filter((effect) => !forbidden.has(effect)) }
  }

  const ask = (effect: Effect, context: StageContext) => abandonable(when!(toEdit(effect), context))

  const run: Stage = (data, update, fail, context) => {
    if (!when && Object.keys(data).every(isIgnored)) return update(data)
    /** Answers for what `when` has refused. */
    const object = (refused: readonly Effect[]) => {
      if (!message) return refuse(refused, context)
      const errors = new Map<string, Verdict>()
      for (const effect of refused) {
        // The index of a removed row belongs to the next one by now, so its list gets the error.
        const path = formatPath(effect.removedFrom ?? effect.segments)
        if (errors.has(path)) continue
        errors.set(
          path,
          (typeof message === 'string' ? message : message(toEdit(effect))) || BLOCKED,
        )
      }
      fail(Object.fromEntries(errors))
      if (!staysInInput(refused, data, context)) refuse(refused, context)
    }
    const keyOf = keysToPutBack(data, context, locks)
    const isFault = (effect: Effect) => keyOf(effect) === undefined
    const { forbidden, open } = sort(data, context)
    if (forbidden.some(isFault)) return refuse(forbidden.filter(isFault), context)

    const answers = open.map((effect) => ask(effect, context))
    const refusedAtOnce = open.filter((_, i) => answers[i] !== true && !isPromise(answers[i]))
    if (refusedAtOnce.some(isFault)) return object(refusedAtOnce.filter(isFault))

    open.forEach(
      (effect, i) => isPromise(answers[i]) && context.memo().set(placeOf(effect), revision),
    )
    return after(together(answers), (all) => {
      const refused = [...forbidden, ...open.filter((_, i) => all[i] !== true)]
      const faults = refused.filter(isFault)
      if (faults.length) return context.signal.aborted ? undefined : object(faults)
      noteEdits(open, context)
      update(
        putBack(
          refused.map((effect) => keyOf(effect)!),
          data,
          context,
        ),
      )
    })
  }

  /** An answer that took time is not asked for twice. It stands for as long as `revision` does. */
  function confirm(data: Patch, context: StageContext) {
    const awaited = context.memo()
    const stands = (effect: Effect) =>
      awaited.has(placeOf(effect))
        ? Object.is(awaited.get(placeOf(effect)), revision)
        : ask(effect, context) === true
    const { forbidden, open } = sort(data, context)
    const refused = forbidden.length ? forbidden : open.filter((effect) => !stands(effect))
    if (refused.length) refuse(refused, context)
    return !refused.length
  }

  // Only a guard with a message holds text, which a new revision may allow.
  const rejudge = message ? { revision } : {}
  const stage = defineStage({ name, timeout, checkOnSubmit: true, locks, confirm, ...rejudge }, run)
  return madeOf(options, stage)
}

/** Whether a refused change is text that a person typed, now or before an undo, a reload or a submit. */
function staysInInput(refused: readonly Effect[], data: Patch, context: StageContext) {
  const { source, held } = context
  if (source === 'submit')
    return refused.every(({ segments }) => Object.hasOwn(held, formatPath(segments)))
  const isText = Object.keys(data).every((key) => isHoldable(key, data, context))
  return isText && (source === 'input' || source === 'history')
}

const OPTIONS = [
  'allow',
  'deny',
  'when',
  'message',
  'allowRemove',
  'revision',
  'onBlock',
  'name',
  'timeout',
]

function assertOptions(options: GuardOptions) {
  const { allow, deny, when, message } = options
  assertKnown('A guard', options, OPTIONS)
  if (!allow && !deny && !when) {
    throw new TypeError('A guard needs allow, deny or when. To protect nothing, pass deny: [].')
  }
  if (when != null && typeof when !== 'function') {
    throw new TypeError(`A guard's when must be a function, but is ${typeof when}.`)
  }
  if (message != null && typeof message !== 'string' && typeof message !== 'function') {
    throw new TypeError(`A guard's message must be a text or a function, but is ${typeof message}.`)
  }
}
