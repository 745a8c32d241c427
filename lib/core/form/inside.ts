import { bindingFor, isTyped } from '../pipeline/bindings.js'
import type { Claim } from '../pipeline/claims.js'
import { reportError } from '../pipeline/engine.js'
import type { FormEvent } from '../pipeline/events.js'
import type { Patch, Source } from '../pipeline/stage.js'
import { valueOf } from '../store/entry.js'
import { pathOf } from '../store/view.js'
import { engineOf } from './create-form.js'
import { claimOver, committedAt } from './look-up.js'
import { replay, type ReplayOptions } from './replay.js'
import { assertValues } from './send.js'
import { changedPaths } from './state.js'
import { lensAt, slotAt } from './update.js'

export interface Uncommitted {
  readonly path: string
  readonly value: unknown
  readonly change: number
  readonly source: Source
  /** `waiting`: for a field to be bound to it. */
  readonly state: 'pending' | 'held' | 'waiting'
  /** It is raw text, which its field has yet to parse. */
  readonly typed: boolean
}

/** What undo and drafts need of a form beyond its public handle. */
export function insideOf(form: object) {
  const engine = engineOf(form)
  const { root, ground, claims } = engine
  const place = { engine, scope: root, mount: ground }
  const describe = (claim: Claim): Uncommitted => ({
    path: pathOf(claim.slot, claims),
    value: valueOf(claim),
    change: claim.seq,
    source: claim.source,
    state: claim.change ? 'pending' : claim.at ? 'held' : 'waiting',
    typed: isTyped(claim),
  })
  return {
    uncommitted: () => claims.within(root).map(describe),

    /** What is uncommitted at a path, or else nearest above it. */
    uncommittedOver(path: string) {
      const claim = claimOver(engine, path)
      return claim && describe(claim)
    },

    committedAt: (path: string) => committedAt(engine, path),

    /** The numbers of the changes behind `uncommitted`, which has to spell every path. */
    uncommittedChanges: () => new Set(claims.within(root).map(({ seq }) => seq)),

    /** Emits just before a load or a reset, while the form still shows what that will replace. */
    beforeLoad$: engine.beforeLoad,

    /** `update(patch, { source: 'history' })`, with more say in the route. */
    replay(patch: Patch, options?: Pick<ReplayOptions, 'typed' | 'direct'>) {
      const values = Object.entries(patch).map(
        ([path, value]) => [slotAt(place, path), value] as const,
      )
      assertValues(values, lensAt(place))
      return replay(engine, 'history', values, options)
    },

    // `form.state` works out all of its properties, which is too much for every key.
    changed: () => changedPaths(engine, claims),
    isBound: (path: string) => !!bindingFor(slotAt(place, path)),
    secretCount: () => engine.secrets.size,
    isSubmitting: () => !!engine.submission.running,

    /** Whether a change had no stages to pass but the form's own. */
    isDirect: ({ route }: FormEvent) => route.length <= engine.use.length,

    reportError: (error: unknown) => reportError(engine, error),
  }
}
