import { isContainer, REMOVE, same } from '../../data/value.js'
import type { Patch, StageContext } from '../../contract/stage.js'
import { ancestorsOf } from '../ancestors.js'
import { after, type Eventually } from '../eventually.js'
import { editedBeneath, isHoldable, ruledPaths } from './paths.js'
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
  const due = ruledPaths(verdicts.trees, context).filter(context.due)
  // On a page a rule may depend on props or on the time, so there it runs again.
  for (const path of due) verdicts[context.isRequest ? 'reuse' : 'run'](path)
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
  // A cascade also clears fields that nobody has come to. That is no edit, and should show no error.
  const isIdle = (key: string) =>
    data[key] === REMOVE && context.currentAt(key) === undefined && !context.touched(key)
  const keys = Object.keys(data)
  const around = new Set<string>()
  for (const key of keys) for (const path of ancestorsOf(key)) around.add(path)
  const held = mayFree([...around, ...keys], verdicts, context) ? context.held : {}
  const isOurs = (path: string) => !isUnanswered(context, path, Object.hasOwn(held, path))
  let values = data
  for (const key of Object.keys(held)) {
    if (Object.hasOwn(data, key) || !isOurs(key)) continue
    const value = context.nextAt(key)
    if (!around.has(key) && !(same(value, held[key]) && mayBeValid(key, verdicts))) continue
    if (values === data) values = { ...data }
    values[key] = value
  }

  const canHold = (key: string) => Object.hasOwn(values, key) && isHoldable(key, values, context)
  const decisive: string[] = []
  for (const key of !verdicts.hasRules ? [] : values === data ? keys : Object.keys(values)) {
    if (isIdle(key)) continue
    for (const path of [key, ...editedBeneath(verdicts.trees, key, context)]) {
      verdicts.run(path)
      if (isHoldable(key, values, context)) decisive.push(path)
    }
  }
  for (const path of around) verdicts.run(path)
  // A schema speaks of every path anew, so the rules' errors are needed to go beside its own.
  const reported = found && new Set(context.reported.filter(isOurs))
  reported?.forEach((path) => verdicts.repeat(path))

  const isEdited = (path: string) =>
    (Object.hasOwn(values, path) && !isIdle(path)) ||
    (ancestorsOf(path).some(canHold) && context.changes(path))

  return after(verdicts.settle(decisive), () => {
    const errors = verdicts.known('errors')
    const faults = decisive.filter((path) => errors.get(path)?.length)
    found?.forEach((_, path) => {
      const edited = isEdited(path)
      if (edited) faults.push(path)
      if (edited || reported!.has(path) || (context.touched(path) && isOurs(path))) {
        append(errors, path, found)
      }
    })
    const invalid = new Set<string>()
    for (const path of faults) {
      for (const key of [path, ...ancestorsOf(path)]) if (canHold(key)) invalid.add(key)
    }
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
