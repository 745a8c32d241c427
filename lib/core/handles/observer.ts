import type { FormEvent } from '../contract/event.js'
import type { Patch, Source } from '../contract/stage.js'
import { isList } from '../data/value.js'
import { engineOf } from '../form/create-form.js'
import { overlayAt, slotAt, topOf } from '../form/position.js'
import { replay, type ReplayOptions } from '../form/replay.js'
import { assertValues } from '../form/send.js'
import { changedPaths } from '../form/state.js'
import { isOnHold, isRawText, type Uncommitted } from '../pipeline/change.js'
import { isComputed } from '../pipeline/derive.js'
import { recordIdOf } from '../record/record.js'
import { valueOf } from '../store/entry.js'
import { COMMITTED, listed, pathOf, resolve, segmentsOf, shallowView } from '../store/overlay.js'
import { lineage, type Slot } from '../store/slot.js'
import { committedAt, uncommittedOver } from './look-up.js'
import { loadedAt, loadedPlaceOf, rowOrigins, rowsIn } from './rows-in.js'

/** An uncommitted value, by path. */
export interface Text {
  readonly path: string
  readonly value: unknown
  readonly change: number
  readonly source: Source
  /** A parked value that components show counts as held. */
  readonly state: Uncommitted['state']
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
  /** Its list as that was loaded, and its index there, or -1 for a new row. */
  readonly loadedList: readonly unknown[]
  readonly origin: number
}

const stateOf = (value: Uncommitted) => (isOnHold(value) ? 'held' : value.state)

/** What undo and drafts need of a form beyond its public handle. It speaks in paths, and not in slots. */
export function observerOf(form: object) {
  const engine = engineOf(form)
  const { root, uncommitted, bindings, record, scheduler, rowKeyAt } = engine
  const top = topOf(engine)
  const rowsOn = (slot: Slot): RowOnPath[] =>
    lineage(slot)
      .reverse()
      .filter(({ parent }) => parent && isList(shallowView(parent, uncommitted)))
      .map((row) => ({
        path: pathOf(row, uncommitted),
        value: listed(row, uncommitted),
        key: rowKeyAt(segmentsOf(row.parent!, uncommitted)),
        ...loadedPlaceOf(row),
      }))
  const toText = (value: Uncommitted): Text => ({
    path: pathOf(value.slot, uncommitted),
    value: valueOf(value),
    change: value.seq,
    source: value.source,
    state: stateOf(value),
    typed: isRawText(value),
    rows: () => rowsOn(value.slot),
  })
  return {
    notices$: engine.notices.asObservable(),

    uncommitted: () => uncommitted.within(root).map(toText),

    /** What is uncommitted at a path, or else nearest above it. */
    uncommittedOver(path: string) {
      const value = uncommittedOver(engine, path)
      return value && toText(value)
    },

    /** The numbers of the changes behind `uncommitted`, which has to spell every path. */
    uncommittedChanges: () => new Set(uncommitted.within(root).map(({ seq }) => seq)),

    /** Where the keys of refused or unanswered edits have committed, with the value before them. */
    halfTyped: () =>
      [...engine.edits.open.values()]
        .filter(({ slot }) => uncommitted.entry(slot))
        .flatMap((edit) =>
          [...edit.writes.keys()].map(
            (slot) => [segmentsOf(slot, uncommitted), edit.valueBefore(slot)] as const,
          ),
        ),

    /** The edit that is going on in a field. */
    editAt: (path: string): object | undefined => engine.edits.open.get(slotAt(top, path)),

    committedAt: (path: string) => committedAt(engine, path),
    baselineAt: (path: string) => loadedAt(slotAt(top, path)),
    rowsOn: (path: string) => rowsOn(resolve(root, path, uncommitted)),
    rowsIn: (path: string) => rowsIn(engine, resolve(root, path, uncommitted)),
    originsAt: (path: string) => rowOrigins(resolve(root, path, COMMITTED), COMMITTED),
    rowKeyAt,

    // `form.state` works out all of its properties, which is too much for every key.
    changed: () => changedPaths(engine, uncommitted),
    isSubmitting: () => !!engine.submission.running,
    isBound: (path: string) => !!bindings.find(slotAt(top, path)),
    isComputed: (path: string) =>
      engine.stages.deriving.size > 0 && isComputed(engine, resolve(root, path, COMMITTED)),
    secretCount: () => bindings.secretCount,

    /** The id of the record in the form: `null` for a new one, `undefined` where nobody can tell. */
    recordId: () =>
      recordIdOf(engine, root.initial) ?? (record.status === 'none' ? undefined : null),
    isLoading: () => record.status === 'loading',

    /** No component has rendered the form, or is rendering it. */
    isHeadless: () => !engine.screen && !bindings.all.size && !engine.wasRendered,

    /** Whether a change had no stages to pass but the form's own. */
    isDirect: ({ route }: FormEvent) => route.length <= engine.stages.use.length,

    /** `update(patch, { source: 'history' })`, with more say in the route. */
    replay(
      patch: Patch,
      { beside, ...options }: Pick<ReplayOptions, 'typed' | 'direct'> & { beside?: string } = {},
    ) {
      const values = Object.entries(patch).map(
        ([path, value]) => [slotAt(top, path), value] as const,
      )
      assertValues(values, overlayAt(top))
      return replay(engine, 'history', values, {
        ...options,
        beside: beside === undefined ? beside : slotAt(top, beside),
      })
    },

    discardParked() {
      for (const value of uncommitted.within(root)) {
        if (stateOf(value) === 'parked') engine.lifecycle.discard(value)
      }
    },

    markConflicts: (paths: readonly string[]) =>
      scheduler.run(() => paths.forEach((path) => record.addConflict(slotAt(top, path)))),

    reportError: (error: unknown) => scheduler.reportError(error),
  }
}
