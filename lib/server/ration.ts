import { isContainer, isPromise } from '../core/data/value.js'
import { defineStage, type Stage, type StageContext } from '../core/index.js'
import { Refusal } from './limits.js'
import type { Tally } from './tally.js'

/** A body that adds no more rows and objects than this cannot make much work. */
const FEW = 500

const TAKES_PATH = new Set<unknown>(['nextAt', 'currentAt', 'changes', 'touched', 'due', 'memo'])

function countValues(data: unknown) {
  const containers = new Set([data])
  let count = 0
  for (const container of containers) {
    for (const value of Object.values(container as object)) {
      count++
      if (isContainer(value)) containers.add(value)
    }
  }
  return count
}

/**
 * An empty row costs the sender three bytes, and the server a check for each rule of a row. So this
 * ends a request whose stages look at far more paths than the body and the stored data have.
 */
export function ration(tally: Tally) {
  const { limits, current } = tally.settings
  const seen = new Set<unknown>()
  let most: number | undefined
  let refusal: Refusal | undefined

  function see(path: unknown) {
    most ??= tally.mostChecked + 2 * countValues(current)
    if (seen.add(path).size <= most) return
    const message = 'The submission adds too many rows that lack the fields which are checked.'
    throw (refusal ??= new Refusal('body.fields', message, { limit: limits.fields }))
  }

  const watched = (context: StageContext) =>
    new Proxy(context, {
      get(target, key) {
        const member: unknown = Reflect.get(target, key)
        if (typeof member !== 'function') return member
        if (!TAKES_PATH.has(key)) return member.bind(target)
        return (path: unknown) => (see(path), member.call(target, path))
      },
    })

  function limit(stage: Stage): Stage {
    const run: Stage = (data, update, fail, context) => {
      const stop = (error: unknown) => {
        if (!refusal) throw error
        context.block()
      }
      try {
        if (refusal) throw refusal
        const answer = stage(data, update, fail, watched(context))
        return isPromise(answer) ? answer.then(undefined, stop) : answer
      } catch (error) {
        return stop(error)
      }
    }
    return defineStage({ ...stage, name: stage.name }, run)
  }

  return {
    limit: (stages: readonly Stage[]) => (tally.added > FEW ? stages.map(limit) : stages),
    refusal: () => refusal,
  }
}
