import type { IssueInput, Rule, RuleContext, Verdict } from '../../core/index.js'
import type { NumberReader } from '../reading/typed-number.js'

export type Eventually<Value> = Value | PromiseLike<Value>
export type Timing = Pick<Rule, 'async' | 'debounce' | 'recheck'>
export interface Marks extends Timing, Pick<Rule, 'required'> {
  /** How the rule reads its field's text as a number, if it names a locale. */
  readers?: readonly NumberReader[]
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/** `then` for what may be no promise, so that an answer given at once stays so. */
export function after<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value)
}

/** Starts every task, and waits only if one of them makes it. */
export function together<Value>(tasks: (() => Eventually<Value>)[]): Eventually<Value[]> {
  const results: Eventually<Value>[] = []
  try {
    for (const task of tasks) results.push(task())
  } catch (error) {
    // Nobody is left to hear the tasks already under way reject.
    void Promise.allSettled(results)
    throw error
  }
  return results.some(isPromise) ? Promise.all(results) : (results as Value[])
}

/** Whatever is no verdict stays in the list, for the form to refuse. */
export const issuesOf = (verdict: Verdict): IssueInput[] =>
  [verdict ?? []].flat().flatMap((issue) => {
    if (typeof issue !== 'string') return issue
    return issue ? { message: issue, custom: true } : []
  })

export const isAsync = (rule: Marks) =>
  !!rule.async ||
  !!rule.debounce ||
  Object.prototype.toString.call(rule) === '[object AsyncFunction]'

export const readersOf = (parts: readonly Marks[]) => parts.flatMap((part) => part.readers ?? [])

/** How the rules of a field read its text, so that no other rule reads it differently. */
export const readersAt = (path: string, context: RuleContext) =>
  readersOf(context.rulesOf?.(path) ?? [])

/** The marks of a part that judges something other than its field's value. */
export const timingOf = (part: Marks): Timing => ({
  async: isAsync(part),
  debounce: part.debounce,
  recheck: part.recheck,
})

/** The marks of a rule made of these parts. */
export function marksOf(parts: readonly Marks[]): Marks {
  const debounce = Math.max(0, ...parts.map((part) => part.debounce ?? 0))
  const readers = readersOf(parts)
  return {
    ...(readers.length > 0 && { readers }),
    ...(parts.some(isAsync) && { async: true }),
    ...(debounce > 0 && { debounce }),
    ...(parts.some((part) => part.recheck) && { recheck: true }),
  }
}
