import type { StageContext } from '../../contract/stage.js'
import { parsePath } from '../../data/path.js'
import { isPromise } from '../../data/value.js'
import type { IssueInput } from '../../issue.js'
import { abandonable, after, together, type Eventually } from '../eventually.js'
import { goDeeper, hasItems, itemsAt, itemsMatching, type Tree } from '../pattern-tree.js'
import { labelTree, ruleTree, type Labels } from '../rule-tree.js'
import type { Rule, Rules } from '../rule.js'
import { isMarkedAsync, issuesOf, Judge, type Field } from './judge.js'

export type Kind = Field['kind']
export type IssuesByPath = Map<string, IssueInput[]>

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export interface RuleOptions<Data = any> {
  /**
   * A rule or a list of rules for each pattern: `{ email: [required(), email()], 'lines.*.qty':
   * number() }`.
   */
  rules?: Rules<Data>
  /** Rules whose issues are warnings, which never stop a commit or a submit. */
  warn?: Rules<Data>
  /** What messages call each field, by pattern. */
  labels?: Labels<Data>
  /** When this changes, the stage forgets what async rules said, and judges its errors again. */
  revision?: unknown
}

const KINDS = ['errors', 'warnings'] as const

/** What the rules say in one call of a stage, by path. */
export class RuleVerdicts {
  readonly trees: readonly Tree<Rule>[]
  readonly #labels: Labels | undefined
  readonly #judge: Judge
  readonly #verdicts: Record<Kind, Map<string, Eventually<IssueInput[]>>> = {
    errors: new Map(),
    warnings: new Map(),
  }

  /** Where a schema has `found` issues, no async rule is started. */
  constructor(
    { rules, warn, labels, revision }: RuleOptions,
    context: StageContext,
    readonly found?: IssuesByPath,
  ) {
    this.trees = [ruleTree(rules), ruleTree(warn)]
    this.#labels = labels
    this.#judge = new Judge(context, {
      labelOf: (path) => this.#labelOf(path),
      rulesOf: (pattern) => itemsMatching(this.trees, pattern),
      revision,
    })
  }

  get hasRules() {
    return hasItems(this.trees) || goDeeper(this.trees)
  }

  /** Starts the rules of a path, once. */
  run(path: string) {
    const { errors, warnings } = this.#verdicts
    if (errors.has(path)) return
    const segments = parsePath(path)
    const errorRules = this.#field(path, 'errors', segments)
    const warningRules = this.#field(path, 'warnings', segments)
    if (!errorRules.rules.length && !warningRules.rules.length) return
    const refused = !!this.found?.has(path)
    const verdict = this.#judge.verdict(errorRules, refused)
    errors.set(path, verdict)
    if (!warningRules.rules.length) return
    try {
      const faulty = refused || (!isPromise(verdict) && verdict.length > 0)
      warnings.set(path, this.#judge.verdict(warningRules, faulty))
    } catch (cause) {
      warnings.set(path, abandonable(Promise.reject(cause)))
    }
  }

  /** Repeats the last errors of a path, and runs its rules only if those are out of date. */
  repeat(path: string) {
    if (this.#verdicts.errors.has(path)) return
    const issues = this.recall(path)
    if (issues) this.#verdicts.errors.set(path, issues)
    else this.run(path)
  }

  /** `run`, unless only sync rules have just found no fault in the same values. */
  reuse(path: string) {
    const isClean = !this.isAsync(path) && this.recall(path)?.length === 0
    if (!isClean || this.#field(path, 'warnings').rules.length) this.run(path)
  }

  /** The last verdict, if neither the value nor what the rules read has changed since. */
  recall(path: string, kind: Kind = 'errors'): IssueInput[] | undefined {
    const field = this.#field(path, kind)
    if (!field.rules.length) return []
    const { last } = this.#judge.memoryOf(field)
    return last?.every((ruling) => this.#judge.stands(ruling, path)) ? issuesOf(last) : undefined
  }

  review(path: string) {
    return this.#judge.review(this.#field(path, 'errors'))
  }

  isAsync(path: string) {
    const field = this.#field(path, 'errors')
    return field.rules.some(isMarkedAsync) || !!this.#judge.memoryOf(field).async
  }

  /** Ends the starting of rules, and waits for the errors of these paths. */
  settle(paths: readonly string[]): Eventually<void> {
    const { errors } = this.#verdicts
    this.#judge.reads.watch()
    const awaited = paths.filter((path) => isPromise(errors.get(path)))
    if (!awaited.length) return
    return after(together(awaited.map((path) => errors.get(path)!)), (verdicts) =>
      verdicts.forEach((issues, i) => errors.set(awaited[i]!, issues)),
    )
  }

  /** The issues so far. A path whose rules are still at work has none. */
  known(kind: Kind): IssuesByPath {
    const known: IssuesByPath = new Map()
    this.#verdicts[kind].forEach((issues, path) => known.set(path, isPromise(issues) ? [] : issues))
    return known
  }

  /** Tells each verdict that is still to come when it does, if the data is then as it was judged. */
  follow(tell: (kind: Kind, issues: IssuesByPath) => void): Promise<void>[] {
    const late: Promise<void>[] = []
    for (const kind of KINDS) {
      this.#verdicts[kind].forEach((verdict, path) => {
        if (!isPromise(verdict)) return
        const onVerdict = () => {
          const issues = this.recall(path, kind)
          if (issues) tell(kind, new Map([[path, issues]]))
        }
        late.push(Promise.resolve(verdict).then(onVerdict))
      })
    }
    return late
  }

  /** Issues as `fail` and `warn` take them. A path without any is left out if it `isCleared` anyway. */
  labelled(byPath: IssuesByPath, isCleared?: (path: string) => boolean) {
    const verdicts: Record<string, IssueInput[]> = {}
    byPath.forEach((issues, path) => {
      if (!issues.length && isCleared?.(path)) return
      verdicts[path] = issues.map((issue) => ({ label: this.#labelOf(path), ...issue }))
    })
    return verdicts
  }

  #labelOf(path: string) {
    return this.#labels && itemsAt(labelTree(this.#labels), parsePath(path))[0]
  }

  #field(path: string, kind: Kind, segments = parsePath(path)): Field {
    return { path, kind, rules: itemsAt(this.trees[KINDS.indexOf(kind)]!, segments) }
  }
}
