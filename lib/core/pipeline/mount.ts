import type { Slot } from '../store/slot.js'
import type { Lens } from '../store/view.js'
import type { Engine } from './engine.js'
import type { Note } from './notes.js'
import type { Stage } from './stage.js'

/** A stage at its place in one form. */
export class Mount {
  readonly notes = new Map<Slot, Note>()
  /** Its notes that hold an error or a warning. */
  readonly reported = new Set<Note>()
  /** Those of them that were made in answer to a change of another path. */
  readonly caused = new Set<Note>()
  /** Unmounted. It still serves the changes under way, but keeps no errors. */
  dead?: boolean
  /** A field's own `parse`: what it holds is raw text. */
  parses?: boolean
  warned?: boolean
  lens?: Lens
  /** The stage's `revision` when it last judged what it holds. */
  revision: unknown

  constructor(
    /** Always the newest function. The form's own bookkeeping mounts have none. */
    public stage: Stage | undefined,
    readonly scope: Slot,
    /** The next stage up. A mount without one is above every component. */
    readonly parent?: Mount,
  ) {
    this.revision = stage?.revision
  }

  serve(stage: Stage) {
    this.stage = stage
  }
}

/** The stages that a change starting at `mount` must pass, nearest first. */
export function routeFrom(engine: Engine, mount: Mount): Mount[] {
  const route = []
  for (let at = mount; at.parent; at = at.parent) route.push(at)
  const { use } = engine
  for (let i = Math.max(0, use.indexOf(mount)); i < use.length; i++) route.push(use[i]!)
  return route
}

export function isAbove(upper: Mount, lower: Mount | undefined): boolean {
  return !upper.parent || (!!lower && (lower === upper || isAbove(upper, lower.parent)))
}

/** What a component beneath `mount` sees: all that is pending or held at the stages above it. */
export function lensBeneath(engine: Engine, mount: Mount): Lens {
  return (mount.lens ??= {
    get isEmpty() {
      return engine.claims.isEmpty
    },
    entry(slot) {
      const claim = engine.claims.entry(slot)
      return claim?.at && isAbove(claim.at, mount) ? claim : undefined
    },
    branches: (slot) => engine.claims.branches(slot),
  })
}

export const nameOf = ({ stage }: Mount) => stage?.name || 'anonymous'
