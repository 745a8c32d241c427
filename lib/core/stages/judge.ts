import { isPromise, same } from '../data/value.js'
import { toIssues, type IssueInput, type Verdict } from '../issue.js'
import type { StageContext } from '../pipeline/stage.js'
import { pause } from './pause.js'
import type { Rule } from './rule.js'
import { createRuleContext, type Reads } from './rule-context.js'

export type Eventually<Value> = Value | Promise<Value>

/** Stays synchronous for as long as the values do. */
export function whenAll<Value, Result>(
  values: readonly Eventually<Value>[],
  then: (values: Value[]) => Result,
): Eventually<Result> {
  return values.some(isPromise) ? Promise.all(values).then(then) : then(values as Value[])
}

/** What the async rules said of a value, given what they read. */
interface Judged {
  readonly value: unknown
  readonly reads: Reads
  readonly issues: IssueInput[][]
}

/** What a stage remembers of one list of rules at one path. */
interface Memory {
  /** The places in the list of rules that have returned a promise. */
  readonly slow: Set<number>
  judged?: Judged
}

const isMarkedAsync = (rule: Rule) =>
  rule.async || rule.debounce !== undefined || rule.constructor.name === 'AsyncFunction'

export interface Case {
  readonly path: string
  readonly rules: readonly Rule[]
  /** Errors and warnings are remembered apart. */
  readonly kind: string
  labelOf(path: string): string | undefined
  readonly revision?: unknown
  onRead(path: string): void
}

function memoryOf(context: StageContext, { path, kind, revision }: Case): Memory {
  const memo = context.memo(path)
  if (memo.get('revision') !== revision) memo.clear()
  memo.set('revision', revision)
  return (memo.get(kind) ?? memo.set(kind, { slow: new Set() }).get(kind)) as Memory
}

export const isSlow = (context: StageContext, job: Case) =>
  job.rules.some(isMarkedAsync) || memoryOf(context, job).slow.size > 0

/** Runs the rules of one path: the sync ones, then, if those pass, the async ones. */
export function judge(context: StageContext, job: Case): Eventually<IssueInput[]> {
  const { path, rules, labelOf } = job
  if (!rules.length) return []
  const value = context.nextAt(path)
  const memory = memoryOf(context, job)
  const complete = (verdict: Verdict) =>
    toIssues(verdict).map((issue) => ({ label: labelOf(path), value, ...issue }))
  const reads: Reads = new Map()
  const onRead = (other: string, found: unknown) => {
    reads.set(other, found)
    job.onRead(other)
  }

  const issues: IssueInput[] = []
  const slow: (() => ReturnType<Rule>)[] = []
  const slowRules: Rule[] = []
  for (const [index, rule] of rules.entries()) {
    if (isMarkedAsync(rule) || memory.slow.has(index)) {
      slow.push(() => rule(value, createRuleContext(context, path, { labelOf, onRead })))
      slowRules.push(rule)
      continue
    }
    // It may turn out to be async all the same. If so, its work is not wanted after a failure.
    const signal = issues.length ? () => AbortSignal.abort() : undefined
    const verdict = rule(value, createRuleContext(context, path, { labelOf, onRead, signal }))
    if (!isPromise(verdict)) {
      issues.push(...complete(verdict))
      continue
    }
    memory.slow.add(index)
    memory.judged = undefined
    Promise.resolve(verdict).catch(() => {})
    slow.push(() => verdict as ReturnType<Rule>)
    slowRules.push({ debounce: undefined } as Rule)
  }
  if (issues.length || !slow.length) return issues

  const { judged } = memory
  const known =
    judged &&
    judged.issues.length === slow.length &&
    same(judged.value, value) &&
    [...judged.reads].every(([other, found]) => same(context.nextAt(other), found))
  if (known) judged.reads.forEach((found, other) => onRead(other, found))

  const verdicts = slow.map((run, i): Eventually<IssueInput[]> => {
    const { debounce, recheck } = slowRules[i]!
    if (known && !(recheck && context.source === 'submit')) return judged.issues[i]!
    if (!debounce || context.flush.aborted)
      return whenAll([run() as Eventually<Verdict>], ([verdict]) => complete(verdict))
    return pause(debounce, context).then(async () =>
      context.signal.aborted ? [] : complete(await run()),
    )
  })
  const waits = verdicts.some(isPromise)
  return whenAll(verdicts, (all) => {
    if (!waits || !context.signal.aborted) memory.judged = { value, reads, issues: all }
    return all.flat()
  })
}
