import { retire } from '../core/pipeline/bindings.js'
import type { Engine } from '../core/pipeline/engine.js'
import type { Mount } from '../core/pipeline/mount.js'
import { Lifetime } from './lifetime.js'

/** Keeps a stage in a form while its component exists. */
export class MountedStage extends Lifetime {
  constructor(
    readonly engine: Engine,
    readonly mount: Mount,
  ) {
    super()
  }

  protected enter() {
    this.mount.dead = false
    this.engine.mounts.add(this.mount)
  }

  protected leave() {
    this.mount.dead = true
    this.engine.mounts.delete(this.mount)
  }

  protected override left() {
    retire(this.engine, this.mount)
  }
}
