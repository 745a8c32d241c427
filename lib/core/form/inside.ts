import { bindingFor, isTyped } from '../pipeline/bindings.js'
import type { Segment } from '../data/path.js'
import { rowKeysOf } from '../data/rows.js'
import { sweepDrafts } from '../pipeline/notes.js'
import { valueBefore } from '../pipeline/take-back.js'
import { recordIdOf } from '../record/record.js'
import { lift, type Claim } from '../pipeline/claims.js'
import { reportError, stir, turn } from '../pipeline/engine.js'
import type { FormEvent } from '../pipeline/events.js'
import type { Patch, Source } from '../pipeline/stage.js'
import { valueOf } from '../store/entry.js'
import { listed, pathOf, resolve, segmentsOf, shallowView } from '../store/view.js'
import { lineage, type Slot } from '../store/slot.js'
import { isList } from '../data/value.js'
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
  rows(): RowOnPath[]
}

/** One of the rows that a value lies in. */
export interface RowOnPath {
  readonly path: string
  readonly value: unknown
  /** The field that identifies it. */
  readonly key: string | null
  /** The row as it was loaded, and how many rows its list had then. */
  readonly loaded: unknown
  readonly loadedCount: number
}

/** What undo and drafts need of a form beyond its public handle. */
export function insideOf(form: object) {
  const engine = engineOf(form)
  const { root, ground, claims } = engine
  const place = { engine, scope: root, mount: ground }
  const rowKeyAt = (list: readonly Segment[]) => rowKeysOf(engine.options.rowKeys)(list)
  const rowsOn = (slot: Slot): RowOnPath[] =>
    lineage(slot)
      .reverse()
      .filter(({ parent }) => parent && isList(shallowView(parent, claims)))
      .map((row) => ({
        path: pathOf(row, claims),
        value: listed(row, claims),
        key: rowKeyAt(segmentsOf(row.parent!, claims)),
        loaded: row.initial,
        loadedCount: (row.parent!.initial as unknown[] | undefined)?.length ?? 0,
      }))
  const describe = (claim: Claim): Uncommitted => ({
    path: pathOf(claim.slot, claims),
    value: valueOf(claim),
    change: claim.seq,
    source: claim.source,
    state: claim.change ? 'pending' : claim.at ? 'held' : 'waiting',
    typed: isTyped(claim),
    rows: () => rowsOn(claim.slot),
  })
  return {
    uncommitted: () => claims.within(root).map(describe),

    /** What is uncommitted at a path, or else nearest above it. */
    uncommittedOver(path: string) {
      const claim = claimOver(engine, path)
      return claim && describe(claim)
    },

    /** What the keys of refused or unanswered edits have committed so far, with the value before them. */
    halfTyped: () =>
      [...engine.edits.values()]
        .filter(({ slot }) => claims.entry(slot))
        .flatMap((edit) =>
          [...edit.writes.keys()].map(
            (slot) => [segmentsOf(slot, claims), valueBefore(edit, slot)] as const,
          ),
        ),

    committedAt: (path: string) => committedAt(engine, path),

    /** The numbers of the changes behind `uncommitted`, which has to spell every path. */
    uncommittedChanges: () => new Set(claims.within(root).map(({ seq }) => seq)),

    notices$: engine.notices,

    /** The run of typing that is going on in a field. */
    editAt: (path: string): object | undefined => engine.edits.get(slotAt(place, path)),

    /** What a path was loaded with. An index counts the rows as they are shown. */
    baselineAt: (path: string) => slotAt(place, path).initial,

    rowKeyAt,
    rowsOn: (path: string) => rowsOn(resolve(root, path, claims)),

    markConflicts: (paths: readonly string[]) =>
      turn(engine, () => {
        for (const slot of paths.map((path) => slotAt(place, path))) {
          engine.record.conflicts.add(slot)
          stir(engine, slot)
        }
      }),

    /** The id of the record in the form: `null` for a new one, `undefined` where nobody can tell. */
    recordId: () =>
      recordIdOf(engine, root.initial) ?? (engine.record.status === 'none' ? undefined : null),

    isLoading: () => engine.record.status === 'loading',

    /** No component has rendered the form, or is rendering it. */
    isHeadless: () => !engine.page && !engine.bindings.size && !engine.wasRendered,

    /** Forgets the values that wait for a field. */
    dropWaiting() {
      for (const claim of claims.within(root)) {
        if (claim.at) continue
        lift(engine, claim)
        sweepDrafts(engine, claim.slot)
        claim.settle?.('superseded')
      }
    },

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
