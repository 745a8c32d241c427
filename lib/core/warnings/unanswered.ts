import { nameOf, type StageNode } from '../state/stage-tree.js'

const warned = /* @__PURE__ */ new WeakSet<StageNode>()

/** Warns once for a stage that has called none of its callbacks: in `ms`, or else before it returned data. */
export function warnOfNoAnswer(node: StageNode, ms?: number) {
  if (warned.has(node)) return
  warned.add(node)
  const fault =
    ms === undefined
      ? 'returned data. Pass it to update().'
      : `gave no answer in ${ms} ms. Call context.block() to drop a change, or return the promise.`
  console.warn(`The stage "${nameOf(node)}" ${fault}`)
}
