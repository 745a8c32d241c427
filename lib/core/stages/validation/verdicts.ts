import { parsePath } from '../../data/path.js'
import { isPromise } from '../../data/value.js'
import type { IssueInput } from '../../issue.js'
import type { StageContext } from '../../pipeline/stage.js'
import { abandonable, after, together, type Eventually } from '../eventually.js'
import { itemsAt, type Tree } from '../pattern-tree.js'
import { labelTree, ruleTree, type Labels } from '../rule-tree.js'
import type { Rule, Rules } from '../rule.js'
import { Judge, type Field } from './judge.js'

export type Kind = Field['kind']
export type IssuesByPath = Map<string, IssueInput[]>

export interface RuleOptions {
  rules?: Rules
  /** Rules whose issues are warnings, which never stop a commit or a submit. */
  warn?: Rules
  /** What messages call each field, by pattern. */
  labels?: Labels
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
    this.#judge = new Judge(context, { labelOf: (path) => this.#labelOf(path), revision })
  }

  /** Starts the rules of a path, once. */
  run(path: string) {
    const { errors, warnings } = this.#verdicts
    if (errors.has(path)) return
    const [errorRules, warningRules] = KINDS.map((kind) => this.#field(path, kind))
    if (!errorRules!.rules.length && !warningRules!.rules.length) return
    const refused = !!this.found?.has(path)
    const verdict = this.#judge.verdict(errorRules!, refused)
    errors.set(path, verdict)
    try {
      const faulty = refused || (!isPromise(verdict) && verdict.length > 0)
      warnings.set(path, this.#judge.verdict(warningRules!, faulty))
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

  recall(path: string, kind: Kind = 'errors') {
    return this.#judge.recall(this.#field(path, kind))
  }

  isAsync(path: string) {
    return this.#judge.isAsync(this.#field(path, 'errors'))
  }

  /** Ends the starting of rules, and waits for the errors of these paths. */
  settle(paths: readonly string[]): Eventually<void> {
    const { errors } = this.#verdicts
    this.#judge.reads.watch()
    const awaited = paths.filter((path) => isPromise(errors.get(path)))
    return after(together(awaited.map((path) => errors.get(path)!)), (verdicts) =>
      verdicts.forEach((issues, i) => errors.set(awaited[i]!, issues)),
    )
  }

  /** The issues so far. A path whose rules are still at work has none. */
  known(kind: Kind): IssuesByPath {
    const all = [...this.#verdicts[kind]]
    return new Map(all.map(([path, issues]) => [path, isPromise(issues) ? [] : issues]))
  }

  /** Tells each verdict that is still to come when it does, if the data is then as it was judged. */
  follow(tell: (kind: Kind, issues: IssuesByPath) => void): Promise<void>[] {
    return KINDS.flatMap((kind) =>
      [...this.#verdicts[kind]]
        .filter(([, verdict]) => isPromise(verdict))
        .map(async ([path, verdict]) => {
          await verdict
          const issues = this.recall(path, kind)
          if (issues) tell(kind, new Map([[path, issues]]))
        }),
    )
  }

  /** Issues as `fail` and `warn` take them. */
  labelled(byPath: IssuesByPath) {
    const label = (path: string) => (issue: IssueInput) => ({
      label: this.#labelOf(path),
      ...issue,
    })
    return Object.fromEntries([...byPath].map(([path, issues]) => [path, issues.map(label(path))]))
  }

  #labelOf(path: string) {
    return this.#labels && itemsAt(labelTree(this.#labels), parsePath(path))[0]
  }

  #field(path: string, kind: Kind): Field {
    return { path, kind, rules: itemsAt(this.trees[KINDS.indexOf(kind)]!, parsePath(path)) }
  }
}
