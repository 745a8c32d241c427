import type { Stage } from '../contract/stage.js'
import type { Slot } from '../store/slot.js'

/** One stage at its position in one form. A change goes from node to `parent`, and then through `use`. */
export interface StageNode {
  /** The newest function. Only the top node, which stands for the form itself, has none. */
  readonly stage: Stage | undefined
  readonly scope: Slot
  readonly parent?: StageNode
  /** It is a field's `parse`, so what it holds is raw text. */
  readonly parses?: boolean
  /** An unmounted stage still serves the changes that are under way. */
  readonly isMounted: boolean
  /** The stage's `revision` when it last judged what it holds. */
  readonly revision: unknown
}

type Writable = { -readonly [Key in keyof StageNode]: StageNode[Key] }

export const createNode = (
  stage: Stage | undefined,
  scope: Slot,
  parent?: StageNode,
  parses?: boolean,
): StageNode => ({
  stage,
  scope,
  parent,
  parses,
  isMounted: true,
  revision: stage?.revision,
})

export function setStage(node: StageNode, stage: Stage) {
  ;(node as Writable).stage = stage
}

/** Takes on the stage's newest `revision`, and says whether it differs. */
export function takeRevision(node: StageNode): boolean {
  const before = node.revision
  ;(node as Writable).revision = node.stage!.revision
  return !Object.is(before, node.revision)
}

/** Whether a change that starts at `lower` passes `upper`. The form's own stages are above all. */
export function isAbove(upper: StageNode, lower: StageNode | undefined): boolean {
  return !upper.parent || (!!lower && (lower === upper || isAbove(upper, lower.parent)))
}

export const nameOf = ({ stage }: StageNode) => stage?.name || 'anonymous'

/** The stages of one form. */
export class StageTree {
  /** Where a change starts when no component is above it. */
  readonly top: StageNode
  #use: readonly StageNode[] = []
  readonly #mounted = new Set<StageNode>()
  /** The stages of the mounted components. */
  readonly mounted: ReadonlySet<StageNode> = this.#mounted

  readonly #deriving = new Map<Slot, Set<StageNode>>()
  /** The stages that have a `derive`, by their scope. */
  readonly deriving: ReadonlyMap<Slot, ReadonlySet<StageNode>> = this.#deriving

  constructor(root: Slot) {
    this.top = createNode(undefined, root)
  }

  /** The form's own stages, which every change passes last. */
  get use() {
    return this.#use
  }

  /** Takes on a new `use` list, and returns the nodes that are no longer in it. */
  setUse(stages: readonly Stage[], scopes: readonly Slot[]): StageNode[] {
    const spare = new Set(this.#use)
    this.#use = stages.map((stage, i) => {
      // A stage written inline is a new function each time, and is known by its name and scope.
      const isItsLast = (old: StageNode) =>
        !stages.includes(old.stage!) && old.stage!.name === stage.name && old.scope === scopes[i]
      const node =
        [...spare].find((old) => old.stage === stage) ??
        [...spare].find(isItsLast) ??
        createNode(stage, scopes[i]!)
      spare.delete(node)
      setStage(node, stage)
      return node
    })
    for (const node of this.#use) this.setDeriving(node, true)
    for (const node of spare) this.setDeriving(node, false)
    return [...spare]
  }

  setMounted(node: StageNode, isMounted: boolean) {
    ;(node as Writable).isMounted = isMounted
    this.#mounted[isMounted ? 'add' : 'delete'](node)
    this.setDeriving(node, isMounted)
  }

  setDeriving(node: StageNode, isOn: boolean) {
    const nodes = this.#deriving.get(node.scope)
    if (isOn && node.stage?.derive)
      this.#deriving.set(node.scope, (nodes ?? new Set<StageNode>()).add(node))
    else if (nodes?.delete(node) && !nodes.size) this.#deriving.delete(node.scope)
  }

  /** The stages that a change starting at `node` must pass, nearest first. */
  routeFrom(node: StageNode): StageNode[] {
    const route = []
    for (let at = node; at.parent; at = at.parent) route.push(at)
    const use = this.#use
    for (let i = Math.max(0, use.indexOf(node)); i < use.length; i++) route.push(use[i]!)
    return route
  }
}
