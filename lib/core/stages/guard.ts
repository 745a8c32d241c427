import { formatPath, parsePath } from '../data/path.js'
import { isPromise, REMOVE } from '../data/value.js'
import { defineStage, type Patch, type Source, type Stage } from '../pipeline/stage.js'
import type { StageContext, StageOptions } from '../pipeline/stage.js'
import { effectsOf, type Effect } from './effects.js'
import { whenAll } from './judge.js'
import { protectionOf, type Protection } from './protection.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the caller knows the shape of its values */

/** One value that a change would alter. */
export interface Edit {
  readonly path: string
  readonly from: any
  readonly to: any
}

export interface GuardOptions
  extends Protection, Pick<StageOptions, 'name' | 'timeout' | 'revision'> {
  /**
   * Asked about each leaf that would change, and each object or list that would come, go or have
   * its rows rearranged. Anything but `true` blocks the whole change.
   */
  when?(edit: Edit, context: StageContext): boolean | PromiseLike<boolean>
  /** Called for each path at fault. */
  onBlock?(block: Edit & { readonly stage: string; readonly source: Source }): void
}

const toEdit = ({ segments, from, to }: Effect): Edit => ({ path: formatPath(segments), from, to })

/**
 * Blocks a change that would alter a protected value, however it is spelt. In the browser that is a
 * convenience; run the same guard on the server for protection.
 *
 * @example
 * guard({ deny: ['role'], when: ({ path, to }) => path !== 'discount' || to <= 20 })
 */
export function guard(options: GuardOptions): Stage {
  const { when, onBlock, name = 'guard', timeout, revision } = options
  if (!options.allow && !options.deny && !when) {
    throw new TypeError('A guard needs allow, deny or when. To protect nothing, pass deny: [].')
  }
  const { locks, forbids } = protectionOf(options)

  const refuse = (effects: readonly Effect[], { source, block }: StageContext) => {
    const edits = effects.map(toEdit)
    block(edits.map(({ path }) => path))
    for (const edit of edits) onBlock?.({ ...edit, stage: name, source })
  }

  /** A slow answer is not asked for twice. It stands for as long as `revision` does. */
  const confirm = (data: Patch, context: StageContext) => {
    const effects = effectsOf(data, context)
    const withdrawn = (effect: Effect) => {
      if (!when) return false
      const asked = context.memo(effect.key).get('asked') as { revision: unknown } | undefined
      if (asked) return asked.revision !== revision
      const answer = when(toEdit(effect), context)
      if (isPromise(answer)) answer.then(undefined, () => {})
      return answer !== true
    }
    const refused = effects.filter((effect) => forbids(effect) || withdrawn(effect))
    if (refused.length) refuse(refused, context)
    return !refused.length
  }

  const stageOptions = {
    name,
    timeout,
    confirm,
    checkOnSubmit: true,
    locks: (path: string) => locks(parsePath(path)),
  }
  return defineStage(stageOptions, (data, update, _fail, context) => {
    let effects = effectsOf(data, context)
    if (context.source === 'submit') {
      // A schema strips the keys that it does not know. A protected one is put back, not refused.
      const stripped = new Set(
        effects.filter((e) => data[e.key] === REMOVE && forbids(e)).map(({ key }) => key),
      )
      effects = effects.filter(({ key }) => !stripped.has(key))
      data = Object.fromEntries(Object.entries(data).filter(([key]) => !stripped.has(key)))
    }
    const forbidden = effects.filter(forbids)
    if (forbidden.length) return refuse(forbidden, context)

    const asked = when ? effects : []
    const answers = asked.map((effect) => when!(toEdit(effect), context))
    for (const { key } of asked) context.memo(key).delete('asked')
    asked.forEach(
      ({ key }, i) => isPromise(answers[i]) && context.memo(key).set('asked', { revision }),
    )
    return whenAll<unknown, void>(answers, (all) => {
      const refused = asked.filter((_, i) => all[i] !== true)
      if (!refused.length) update(data)
      else if (!context.signal.aborted) refuse(refused, context)
    })
  })
}
