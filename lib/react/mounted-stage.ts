import { retire } from '../core/pipeline/bindings.js'
import type { Engine } from '../core/pipeline/engine.js'
import type { Mount } from '../core/pipeline/mount.js'
import { Lifetime } from './lifetime.js'

export function setMounted(engine: Engine, mount: Mount, mounted: boolean) {
  mount.dead = !mounted
  engine.mounts[mounted ? 'add' : 'delete'](mount)
}

/** Keeps a stage in a form while its component exists. */
export class MountedStage extends Lifetime {
  constructor(
    readonly engine: Engine,
    readonly mount: Mount,
  ) {
    super()
  }

  protected enter() {
    setMounted(this.engine, this.mount, true)
  }

  protected leave() {
    setMounted(this.engine, this.mount, false)
  }

  protected override left() {
    retire(this.engine, this.mount)
  }
}
