import { diff } from '../data/diff.js'
import { assertData, own, REMOVE, same } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { fitToRows } from './follow-rows.js'
import { loadPaths } from './load.js'

/** Bounds the memory of a form whose owner never echoes. */
const MAX_UNECHOED = 200

/** Follows outside data, and tells it from the late echo of what the form itself sent out. */
export function createFollower(engine: Engine, previous: unknown) {
  const sent: unknown[] = []
  return {
    sent(data: unknown) {
      if (sent.push(data) > MAX_UNECHOED) sent.shift()
    },
    follow(data: unknown) {
      if (data === previous) return
      assertData(data, 'The data prop')
      const before = previous
      previous = data
      let echo = sent.indexOf(data)
      let news = echo < 0 ? diff(before, data) : []
      // The owner may echo a copy, or add to it. What was sent is no news either way.
      const isEcho = (snapshot: unknown, [at, value]: (typeof news)[number]) =>
        same(at.reduce(own, snapshot), value === REMOVE ? undefined : value)
      let most = 0
      for (const [i, snapshot] of news.length ? sent.entries() : []) {
        const count = news.filter((difference) => isEcho(snapshot, difference)).length
        if (count > most) [most, echo] = [count, i]
      }
      if (echo >= 0) news = news.filter((difference) => !isEcho(sent[echo], difference))
      // An owner that batches skips the echoes before this one.
      sent.splice(0, echo + 1)
      const fitted = news.flatMap((difference) => fitToRows(engine.root, before, difference) ?? [])
      if (fitted.length) loadPaths(engine, fitted)
    },
  }
}
