import { isContainer, same } from '../../data/value.js'
import type { Patch, StageContext } from '../../pipeline/stage.js'
import { ancestorsOf } from '../ancestors.js'
import { after, type Eventually } from '../eventually.js'
import { editedBeneath, isHoldable, ruledBeneath } from './paths.js'
import { markAsRead, wasRead } from './reads.js'
import { isUnanswered } from './unanswered.js'
import type { IssuesByPath, RuleVerdicts } from './verdicts.js'

export interface Review {
  readonly errors: IssuesByPath
  /** What was asked about, and the held values that it may have made valid. */
  readonly values: Patch
  /** The keys of `values` that are invalid and can be held. */
  readonly invalid: ReadonlySet<string>
}

const append = (errors: IssuesByPath, path: string, found: IssuesByPath) =>
  errors.set(path, [...(errors.get(path) ?? []), ...found.get(path)!])

/** Judges every path that a submit, or the check of a step, covers. */
export function reviewSubmit(data: Patch, verdicts: RuleVerdicts, context: StageContext) {
  const ruled = ruledBeneath(verdicts.trees, '', context).map(({ path }) => path)
  const due = ['', ...ruled].filter(context.due)
  for (const path of due) verdicts.run(path)
  return after(verdicts.settle(due), (): Review => {
    const errors = verdicts.known('errors')
    verdicts.found?.forEach((_, path, found) => append(errors, path, found))
    return { errors, values: data, invalid: new Set() }
  })
}

/** Judges what a change edits. The rules of the lists and objects around that hold nothing up. */
export function reviewChange(
  data: Patch,
  verdicts: RuleVerdicts,
  context: StageContext,
): Eventually<Review> {
  const { found } = verdicts
  const around = new Set(Object.keys(data).flatMap(ancestorsOf))
  const held = mayFree([...around, ...Object.keys(data)], verdicts, context) ? context.held : {}
  const isOurs = (path: string) => !isUnanswered(context, path, Object.hasOwn(held, path))
  const values = { ...data }
  for (const key of Object.keys(held).filter(isOurs)) {
    if (Object.hasOwn(data, key)) continue
    const value = context.nextAt(key)
    if (around.has(key) || (same(value, held[key]) && mayBeValid(key, verdicts)))
      values[key] = value
  }

  const holdable = new Set(Object.keys(values).filter((key) => isHoldable(key, values, context)))
  const decisive = Object.keys(values).flatMap((key) => {
    const paths = [key, ...editedBeneath(verdicts.trees, key, context)]
    for (const path of paths) verdicts.run(path)
    return holdable.has(key) ? paths : []
  })
  for (const path of around) verdicts.run(path)
  // A schema speaks of every path anew, so the rules' errors are needed to go beside its own.
  const reported = new Set(found ? context.reported.filter(isOurs) : [])
  for (const path of reported) verdicts.repeat(path)

  const isEdited = (path: string) =>
    Object.hasOwn(values, path) ||
    (ancestorsOf(path).some((key) => holdable.has(key)) && context.changes(path))

  return after(verdicts.settle(decisive), () => {
    const errors = verdicts.known('errors')
    const faults = decisive.filter((path) => errors.get(path)?.length)
    found?.forEach((_, path) => {
      const edited = isEdited(path)
      if (edited) faults.push(path)
      if (edited || reported.has(path) || (context.touched(path) && isOurs(path))) {
        append(errors, path, found)
      }
    })
    const aroundFaults = faults.flatMap((path) => [path, ...ancestorsOf(path)])
    const invalid = new Set(aroundFaults.filter((key) => holdable.has(key)))
    // An edit inside a held object may mend it.
    for (const key of invalid) if (isContainer(values[key])) markAsRead(context, key)
    return { errors, values, invalid }
  })
}

/** Spares most keystrokes a look at all that the stage holds. */
const mayFree = (paths: string[], verdicts: RuleVerdicts, context: StageContext) =>
  !!verdicts.found || paths.some((path) => wasRead(context, path))

/** Whether a held value is worth judging along with this change, to be part of the same commit. */
function mayBeValid(key: string, verdicts: RuleVerdicts): boolean {
  const errors = verdicts.recall(key)
  // An async rule would delay the change. Its field is judged after the commit, as it watches.
  if (!errors) return !verdicts.isAsync(key)
  return !errors.length && !verdicts.found?.has(key)
}
