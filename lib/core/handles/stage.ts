import type { Stage } from '../contract/stage.js'
import { refreshCanSubmit } from '../form/can-submit.js'
import type { Position } from '../form/position.js'
import { deriveQuietly } from '../pipeline/derive.js'
import { refreshStage } from '../pipeline/recheck.js'
import { unmountStage } from '../pipeline/unmount.js'
import { createNode, setStage } from '../state/stage-tree.js'
import type { Slot } from '../store/slot.js'
import type { Attachable } from './attachable.js'

/** Keeps a stage in a form, above the components that stand at `beneath`. */
export class StageHandle<At extends Position> implements Attachable {
  readonly beneath: At

  constructor(outer: At, scope: Slot, stage: Stage) {
    this.beneath = { ...outer, node: createNode(stage, scope, outer.node) }
    const { engine, node } = this.beneath
    if (!stage.derive || engine.screen) return
    // In the form's first render, and so on a server, the children need the values at once.
    engine.stages.setDeriving(node, true)
    try {
      deriveQuietly(engine, scope)
    } finally {
      engine.stages.setDeriving(node, false)
    }
  }

  /** Takes on the newest function, and calls no subscriber. */
  setStage(stage: Stage) {
    setStage(this.beneath.node, stage)
  }

  /** Acts on the newest function's `locks` and `revision`. */
  refresh() {
    refreshStage(this.beneath.engine, this.beneath.node)
    refreshCanSubmit(this.beneath.engine, this.beneath.node)
  }

  attach() {
    this.beneath.engine.stages.setMounted(this.beneath.node, true)
  }

  detach() {
    this.beneath.engine.stages.setMounted(this.beneath.node, false)
  }

  afterDetach() {
    unmountStage(this.beneath.engine, this.beneath.node)
    refreshCanSubmit(this.beneath.engine, this.beneath.node)
  }
}
