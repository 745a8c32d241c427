import type { FormState } from '../contract/form.js'
import { issuesAt, type IssueKind } from '../form/issues.js'
import { overlayAt, slotAt, type Position } from '../form/position.js'
import { snapshots, stateReaders } from '../form/state.js'
import { pathOf, view } from '../store/overlay.js'
import type { Slot } from '../store/slot.js'

export type Selector<Result, At = Position> = (slot: Slot, position: At) => Result
export type Equal<Result> = (a: Result, b: Result) => boolean

/** The snapshot of a path at which another row stands by now. The component must look its slot up again. */
const MOVED = {}

/**
 * Makes the `getSnapshot` of one value that is read from a slot. It works only after something there
 * has changed, and gives the same object for as long as the results are `equal`.
 */
export function selection<Result, At extends Position>(
  position: At,
  path: string,
  slot: Slot,
  select: Selector<Result, At>,
  equal: Equal<Result>,
) {
  let version = -1
  let result: Result
  return (): Result => {
    if (version === slot.version) return result
    if (slotAt(position, path) !== slot) return MOVED as Result
    const next = select(slot, position)
    if (version < 0 || !equal(result, next)) result = next
    version = slot.version
    return result
  }
}

export const selectData = (slot: Slot, position: Position) => view(slot, overlayAt(position))

/** The slot's path from the root of the form. */
export const selectName = (slot: Slot, position: Position) => pathOf(slot, overlayAt(position))

/** The errors or the warnings that are on show at a slot. */
export const selectIssues = (slot: Slot, { engine }: Position, kind: IssueKind = 'errors') =>
  issuesAt(engine, slot, kind, true)

export const localeAt = ({ engine }: Position) => engine.options.messages?.locale

/** Makes a selector of the form's state. Each component needs its own, which knows what it has read. */
export function stateSelector() {
  const states = new WeakMap<Slot, () => FormState>()
  return (root: Slot, { engine }: Position) => {
    if (!states.has(root)) states.set(root, snapshots(stateReaders(engine)))
    return states.get(root)!()
  }
}
