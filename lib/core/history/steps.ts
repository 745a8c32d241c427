import type { Patch } from '../contract/stage.js'
import { isList, same } from '../data/value.js'
import { PathSet } from './path-set.js'

/** What one undo takes back. */
export interface Step {
  before: Patch
  after: Patch
  /** The paths that were edited. The others followed from them, as computed fields do. */
  readonly edited: readonly string[]
  /** All that its first change set. What no field is bound to goes back through the edited field's stages. */
  readonly derived: readonly string[]
  /** `after` is raw text, which its field could not parse. */
  typed?: boolean
  /** It had no stages to pass but the form's own, so it need not wait for a field. */
  readonly direct: boolean
  /** The run of typing that it belongs to, which later changes may add to. */
  run?: object
  /** The typing in one field, up to its blur, that it is part of. */
  edit?: object
  /** Its newest change. */
  change: number
}

export const pick = (patch: Patch, keep: (path: string) => boolean): Patch =>
  Object.fromEntries(Object.entries(patch).filter(([path]) => keep(path)))

export const isIdle = ({ before, after }: Step) => same(before, after)

/** Typing and dragging come in runs. Ticking a box and changing rows do not. */
export function comesInRuns(before: unknown, after: unknown) {
  if (!isList(after)) return typeof after !== 'boolean'
  return isList(before) && before.length === after.length && after.every(Number.isFinite)
}

/** Makes a later change part of a step, unless one of its paths is inside one of the step's. */
export function extend(step: Step, later: Pick<Step, 'before' | 'after' | 'change'>): boolean {
  const paths = new PathSet(Object.keys(step.after))
  const nests = (path: string) => paths.hasAbove(path) || paths.hasBeneath(path)
  if (Object.keys(later.after).some(nests)) return false
  step.before = { ...later.before, ...step.before }
  step.after = { ...step.after, ...later.after }
  step.change = later.change
  return true
}

/** Takes from the stacks all that concerns paths which the owner has replaced. */
export function forget(stacks: readonly Step[][], replaced: PathSet) {
  const steps = stacks.flat()
  const paths = new Set(steps.flatMap(({ after }) => Object.keys(after)))
  const hit = new PathSet([...paths].filter((path) => replaced.overlaps(path)))
  // Without its row operations, the indexes in a list's other steps would name the wrong rows.
  const stands = (path: string) => !hit.overlaps(path)
  for (const step of steps) {
    step.before = pick(step.before, stands)
    step.after = pick(step.after, stands)
  }
  for (const stack of stacks) {
    const kept = stack.filter((step) => step.edited.some((path) => Object.hasOwn(step.after, path)))
    stack.splice(0, stack.length, ...kept)
  }
}
