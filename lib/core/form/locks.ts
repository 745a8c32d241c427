import { isComputed } from '../pipeline/derive.js'
import type { Engine } from '../pipeline/engine.js'
import { overlayBeneath } from '../pipeline/uncommitted.js'
import type { StageNode } from '../state/stage-tree.js'
import { pathOf } from '../store/overlay.js'
import { isWithin, type Slot } from '../store/slot.js'

/** The `readOnly` of one `Form` or `Scope`. */
export class ReadOnly {
  #isOn

  constructor(
    isOn: boolean | undefined,
    readonly outer?: ReadOnly,
  ) {
    this.#isOn = !!isOn
  }

  get applies(): boolean {
    return this.#isOn || !!this.outer?.applies
  }

  set(isOn: boolean | undefined, engine: Engine, scope: Slot) {
    if (this.#isOn === !!isOn) return
    this.#isOn = !!isOn
    engine.scheduler.refresh(scope, true)
  }
}

/** Whether a slot cannot be changed from beneath a stage: it is computed, or a stage above locks it. */
export function isLocked(engine: Engine, from: StageNode, slot: Slot): boolean {
  const overlay = overlayBeneath(engine.uncommitted, from)
  const locks = ({ stage, scope }: StageNode) =>
    isWithin(slot, scope) && stage!.locks?.(pathOf(slot, overlay, scope))
  return isComputed(engine, slot) || engine.stages.routeFrom(from).some(locks)
}
