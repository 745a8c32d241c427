import type { Engine } from '../pipeline/engine.js'
import { overlayBeneath } from '../pipeline/uncommitted.js'
import type { StageNode } from '../state/stage-tree.js'
import { resolve } from '../store/overlay.js'
import type { Slot } from '../store/slot.js'
import type { ReadOnly } from './locks.js'

/** Where a component, or the form's owner, stands in a form. Outside lib/core it is only handed on. */
export interface Position {
  readonly engine: Engine
  /** The slot from which its paths start. */
  readonly scope: Slot
  /** The nearest stage above it. */
  readonly node: StageNode
  readonly readOnly?: ReadOnly
}

export const topOf = (engine: Engine): Position => ({
  engine,
  scope: engine.root,
  node: engine.stages.top,
})

/** The uncommitted values that are seen from a position. */
export const overlayAt = ({ engine, node }: Position) => overlayBeneath(engine.uncommitted, node)

export const slotAt = (position: Position, path: string) =>
  resolve(position.scope, path, overlayAt(position))
