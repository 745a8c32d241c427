import { diff } from '../data/diff.js'
import { formatPath, parsePath } from '../data/path.js'
import { isPromise } from '../data/value.js'
import type { IssueInput } from '../issue.js'
import { defineStage, type Patch, type Stage } from '../pipeline/stage.js'
import type { StageContext, StageOptions } from '../pipeline/stage.js'
import { ancestorsOf, duePaths, editedBeneath, isHoldable } from './agenda.js'
import { isSlow, judge, whenAll, type Case, type Eventually } from './judge.js'
import type { Rules } from './rule.js'
import { itemsAt, labelTree, ruleTree } from './rule-tree.js'
import { assertSchema, checkWhole, type Findings, type WholeChecks } from './schema.js'

export interface ValidateOptions
  extends WholeChecks, Pick<StageOptions, 'name' | 'timeout' | 'revision'> {
  rules?: Rules
  /** Rules whose issues are warnings, which never stop a commit or a submit. */
  warn?: Rules
  /** What messages call each field, by pattern. */
  labels?: Readonly<Record<string, string>>
  /** Commits a bad value along with its error, instead of holding it. */
  commitInvalid?: boolean
}

/**
 * Passes the valid fields of a change and holds the invalid. At submit it checks the whole scope.
 *
 * @example
 * validate({ rules: { email: [required(), email()], 'rows.*.qty': number({ min: 1 }) } })
 */
export function validate(options: ValidateOptions): Stage {
  const { name = 'validate', timeout, revision, schema, onValidate } = options
  assertSchema(schema)
  const stageOptions = { name, timeout, revision, checkOnSubmit: true, checkOnBlur: true }

  return defineStage(stageOptions, (data, update, fail, context) => {
    const hearing = new Hearing(options, context)
    const submitting = context.source === 'submit'
    const whole = schema || onValidate ? checkWhole(options, context.next) : undefined
    const candidates = submitting ? {} : hearing.consider(data, !!whole)
    if (submitting) duePaths(hearing.trees, context).forEach((path) => hearing.open(path))
    // What looks at everything depends on everything.
    if (whole) hearing.read('', '')

    const awaited = submitting ? [...hearing.errors.values()] : hearing.decisive()
    const answered = whenAll<unknown, unknown>([whole, ...awaited], ([result]) => {
      const findings = result as Findings | undefined
      const errorsAt = hearing.report(fail, findings, data)
      const passed: Patch = {}
      for (const [key, value] of Object.entries(submitting ? data : candidates)) {
        const passes = submitting || options.commitInvalid || !isHoldable(key, data, context)
        if (passes || !errorsAt.has(key)) passed[key] = value
      }
      update(
        submitting && findings?.output ? withOutput(data, findings.output.value, context) : passed,
      )
      return submitting ? undefined : hearing.reportLate(fail, findings, data)
    })
    return answered
  })
}

/** Passes a schema's output as the paths in which it differs, so that a guard can judge each. */
function withOutput(data: Patch, output: unknown, context: StageContext): Patch {
  const differences = diff(context.next, output).map(
    ([at, value]) => [formatPath(at), value] as const,
  )
  const replaced = new Set(differences.map(([path]) => path))
  const kept = Object.entries(data).filter(
    ([key]) => !ancestorsOf(key).some((at) => replaced.has(at)),
  )
  return Object.fromEntries([...kept, ...differences])
}

type Verdicts = Map<string, Eventually<IssueInput[]>>

/** The rules that one call of the stage runs, and what they say. */
class Hearing {
  readonly trees
  readonly errors: Verdicts = new Map()
  readonly warnings: Verdicts = new Map()
  /** The paths whose verdict decides whether something is held. */
  readonly #decisive = new Set<string>()
  readonly #reads = new Map<string, Set<string>>()

  constructor(
    readonly options: ValidateOptions,
    readonly context: StageContext,
  ) {
    this.trees = [ruleTree(options.rules), ruleTree(options.warn)] as const
  }

  /** Opens what a change concerns, and returns the values that may be passed on. */
  consider(data: Patch, whole: boolean): Patch {
    const { context } = this
    const around = new Set(Object.keys(data).flatMap(ancestorsOf))
    const candidates = { ...data }
    for (const key of Object.keys(context.held)) {
      if (
        Object.hasOwn(data, key) ||
        ancestorsOf(key).some((at) => Object.hasOwn(data, at) && !Object.hasOwn(context.rows, at))
      )
        continue
      // Released here, it is part of the same commit. A slow one is left to `watch`.
      const reads = context.memo(key).get('reads') as Set<string> | undefined
      const affected =
        whole ||
        around.has(key) ||
        [...(reads ?? [])].some((path) => around.has(path) || Object.hasOwn(data, path))
      if (affected && !isSlow(context, this.#case(key, 0))) candidates[key] = context.nextAt(key)
    }
    for (const key of Object.keys(candidates)) {
      const paths = [key, ...editedBeneath(this.trees, key, context)]
      for (const path of paths) this.open(path)
      if (isHoldable(key, data, context)) paths.forEach((path) => this.#decisive.add(path))
    }
    // A whole check rewrites every error, so those of the rules must be at hand.
    for (const path of [...around, ...(whole ? context.reported : [])]) this.open(path)
    return candidates
  }

  open(path: string) {
    if (this.errors.has(path)) return
    const [errors, warnings] = [this.#case(path, 0), this.#case(path, 1)]
    if (!errors.rules.length && !warnings.rules.length) return
    this.read(path, path)
    for (const [verdicts, job] of [
      [this.errors, errors],
      [this.warnings, warnings],
    ] as const) {
      const verdict = judge(this.context, job)
      verdicts.set(path, verdict)
      // A rejection is heard by whoever awaits `verdict`.
      if (isPromise(verdict))
        verdict.then(
          (issues) => verdicts.set(path, issues),
          () => {},
        )
    }
  }

  read(dependent: string, path: string) {
    const reads = this.#reads.get(dependent) ?? new Set()
    if (reads.has(path)) return
    this.#reads.set(dependent, reads.add(path))
    this.context.memo(dependent).set('reads', reads)
    this.context.watch([...reads], dependent)
  }

  decisive() {
    return [...this.#decisive].map((path) => this.errors.get(path))
  }

  /** Reports what is known by now, and returns the paths with an error at or beneath them. */
  report(fail: Parameters<Stage>[2], findings: Findings | undefined, data: Patch) {
    const { context } = this
    const known = (verdicts: Verdicts) =>
      new Map([...verdicts].map(([path, issues]) => [path, isPromise(issues) ? [] : issues]))
    const errors = known(this.errors)
    const faulty = new Set<string>()
    const blame = (path: string) => [path, ...ancestorsOf(path)].forEach((at) => faulty.add(at))
    for (const path of this.#decisive) if (errors.get(path)?.length) blame(path)

    const reported = new Set(findings ? context.reported : [])
    for (const path of reported) errors.set(path, errors.get(path) ?? [])
    for (const [path, issues] of findings?.issues ?? []) {
      const edited = Object.hasOwn(data, path) || this.#editsInside(path, data)
      if (!edited && !reported.has(path) && !context.touched(path) && !context.due(path)) continue
      const label = this.#labelOf(path)
      errors.set(path, [
        ...(errors.get(path) ?? []),
        ...issues.map((issue) => ({ label, ...issue })),
      ])
      if (edited || Object.hasOwn(this.#held(), path) || context.changes(path)) blame(path)
    }
    fail(Object.fromEntries(errors))
    context.warn(Object.fromEntries(known(this.warnings)))
    return faulty
  }

  /** Warnings, and the rules of a list around an edit, delay nothing: they are told when they come. */
  reportLate(fail: Parameters<Stage>[2], findings: Findings | undefined, data: Patch) {
    const late = [...this.errors.values(), ...this.warnings.values()].filter(isPromise)
    return late.length ? Promise.all(late).then(() => this.report(fail, findings, data)) : undefined
  }

  #editsInside(path: string, data: Patch) {
    const { context } = this
    const key = ancestorsOf(path).find((at) => Object.hasOwn(data, at))
    return key !== undefined && isHoldable(key, data, context) && context.changes(path)
  }

  #labelOf = (path: string) => {
    const { labels } = this.options
    return labels && itemsAt(labelTree(labels), parsePath(path))[0]
  }

  #heldValues?: Patch
  #held() {
    return (this.#heldValues ??= this.context.held)
  }

  #case(path: string, tree: 0 | 1): Case {
    const { revision } = this.options
    const rules = itemsAt(this.trees[tree], parsePath(path))
    const onRead = (other: string) => this.read(path, other)
    return {
      path,
      rules,
      kind: tree ? 'warnings' : 'errors',
      labelOf: this.#labelOf,
      revision,
      onRead,
    }
  }
}
