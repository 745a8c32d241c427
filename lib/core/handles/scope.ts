import type { ChangeInfo } from '../contract/form.js'
import { formatPath, overlaps, parsePath } from '../data/path.js'
import { same } from '../data/value.js'
import { engineOf } from '../form/create-form.js'
import { ReadOnly } from '../form/locks.js'
import { topOf, type Position } from '../form/position.js'
import { reset } from '../record/load.js'
import { COMMITTED, resolve, segmentsOf } from '../store/overlay.js'
import { read, type Slot } from '../store/slot.js'

// What a component can do with the part of the data that it stands in.

/** The same position, with paths that start at the root of the form. */
export const atRoot = <At extends Position>(position: At): At => ({
  ...position,
  scope: position.engine.root,
})

/** The position in another form that has the same path. */
export const samePathIn = <At extends Position>(top: At, { scope }: Position): At => ({
  ...top,
  scope: resolve(top.scope, segmentsOf(scope, COMMITTED), COMMITTED),
})

export const committedData = ({ scope }: Position) => read(scope)

export const resetForm = ({ engine }: Position) => reset(engine, engine.root)

/** The position of a handle's owner, above every component. */
export const positionOf = (form: object) => topOf(engineOf(form))

/** The position inside a `Scope`. */
export function within<At extends Position>(
  outer: At,
  scope: Slot,
  label?: string,
  readOnly?: boolean,
): At {
  // In the form's first render, so that messages rendered on a server have it.
  if (label && !outer.engine.screen) outer.engine.setLabel(scope, label)
  return { ...outer, scope, readOnly: new ReadOnly(readOnly, outer.readOnly) }
}

export function setReadOnly({ engine, scope, readOnly }: Position, isOn?: boolean) {
  readOnly!.set(isOn, engine, scope)
}

/** Sets the label that goes before those of the scope's fields, and words their errors again. */
export function setLabel({ engine, scope }: Position, label?: string) {
  engine.setLabel(scope, label)
  engine.notes.refresh()
}

/** Calls back after each commit that changes the scope's data. Returns a function that stops it. */
export function onScopeChange(
  { engine, scope }: Position,
  listener: (data: unknown, change: ChangeInfo) => void,
) {
  let last = read(scope)
  const subscription = engine.events.stream.subscribe(({ outcome, source, paths: all }) => {
    if (outcome !== 'committed' || same(last, read(scope))) return
    last = read(scope)
    const at = segmentsOf(scope, COMMITTED)
    const within = all.map(parsePath).filter((segments) => overlaps(at, segments))
    const paths = within.map((segments) => formatPath(segments.slice(at.length)))
    if (paths.length) engine.scheduler.attempt(() => listener(read(scope), { paths, source }))
  })
  // As one who listens to the form's data, so that the `data` prop may be an echo of it.
  subscription.add(engine.commits.subscribe())
  return () => subscription.unsubscribe()
}
