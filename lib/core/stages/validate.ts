import {
  defineStage,
  type Patch,
  type Stage,
  type StageContext,
  type StageOptions,
} from '../contract/stage.js'
import { madeOf } from '../contract/written.js'
import { parsePath } from '../data/path.js'
import { isPromise, same } from '../data/value.js'
import { assertKnown } from '../options.js'
import type { Explicit } from '../paths.js'
import { throwIfAborted } from './abort.js'
import { abandonable, after, type Eventually } from './eventually.js'
import { itemsAt } from './pattern-tree.js'
import { assertRules, ruleTree, shapeOf } from './rule-tree.js'
import { withOutput } from './schema-output.js'
import { assertWholeChecks, checkWhole, type Findings, type WholeChecks } from './schema.js'
import { ruledPaths } from './validation/paths.js'
import { reviewChange, reviewSubmit, type Review } from './validation/review.js'
import { isRequired } from './validation/rule-context.js'
import { markUnanswered } from './validation/unanswered.js'
import { RuleVerdicts, type RuleOptions } from './validation/verdicts.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The options of `validate` and `withValidation`, and the props of `Validator`. */
export interface ValidateOptions<Data = any>
  extends RuleOptions<Data>, WholeChecks<Data>, Pick<StageOptions, 'name' | 'timeout'> {
  /** Commits a bad value along with its error, instead of holding it. */
  commitInvalid?: boolean
}

const OPTIONS = [
  'rules',
  'warn',
  'schema',
  'onValidate',
  'labels',
  'commitInvalid',
  'omitEmpty',
  'revision',
  'name',
  'timeout',
]

/**
 * Passes the valid fields of a change and holds the invalid. At submit it checks the whole scope.
 *
 * @example
 * validate({ rules: { email: [required(), email()], 'rows.*.qty': number({ min: 1 }) } })
 */
export function validate<Data = any>(options: ValidateOptions<Explicit<Data>>): Stage
export function validate(given: ValidateOptions): Stage {
  const { name = 'validate', timeout, rules, warn, commitInvalid } = given
  assertKnown('validate', given, OPTIONS)
  assertRules('rules', rules)
  assertRules('warn', warn)
  assertWholeChecks(given)
  const revision = `${shapeOf(rules)}${shapeOf(warn)} ${nameOf(given.revision)}`
  const options = { ...given, revision }
  const stageOptions: StageOptions = {
    name,
    timeout,
    revision,
    checkOnSubmit: true,
    checkOnBlur: true,
    requires: (path, valueAt) =>
      isRequired(itemsAt(ruleTree(rules), parsePath(path)), path, valueAt),
    review: (context, paths) => reviewNow(options, context, paths),
  }

  const stage = defineStage(stageOptions, (data, update, fail, context) => {
    const submitting = context.source === 'submit'
    const answered = markUnanswered(
      context,
      submitting || context.isRequest ? [] : Object.keys(data),
    )
    return after(
      examine(options, data, context),
      ({ errors, values, invalid, verdicts, output }) => {
        answered()
        // An answer replaces what was said of the paths that it was asked about.
        const isCleared = (path: string) => submitting || Object.hasOwn(data, path)
        fail(verdicts.labelled(errors, isCleared))
        if (warn) context.warn(verdicts.labelled(verdicts.known('warnings'), isCleared))
        if (submitting && output) update(withOutput(data, output.value, context))
        else update(commitInvalid || !invalid.size ? values : without(values, invalid))

        const tell = { errors: fail, warnings: context.warn }
        const late = verdicts.follow((kind, issues) => tell[kind](verdicts.labelled(issues)))
        return late.length ? afterAnswer(late) : undefined
      },
    )
  })
  return madeOf(given, stage)
}

const numbers = /* @__PURE__ */ new WeakMap<object, number>()
let count = 0

/** A text that differs where two revisions do, so that it can be joined with the shape of the rules. */
function nameOf(revision: unknown) {
  if (Object(revision) !== revision) return `${typeof revision} ${String(revision)}`
  if (!numbers.has(revision as object)) numbers.set(revision as object, ++count)
  return numbers.get(revision as object)
}

/** The errors of the sync rules, and of a schema and an `onValidate` that answer at once. */
function reviewNow(options: ValidateOptions, context: StageContext, paths?: readonly string[]) {
  const verdicts = new RuleVerdicts(options, context)
  const errors = new Map(
    (paths ?? ruledPaths(verdicts.trees, context)).map((path) => [path, verdicts.review(path)]),
  )
  const memo = context.memo('')
  for (const name of ['schema', 'onValidate'] as const) {
    if (!options[name] || memo.has(`async ${name}`)) continue
    const findings = abandonable(
      checkWhole({ omitEmpty: options.omitEmpty, [name]: options[name] }, context.nextAt('')),
    )
    if (isPromise(findings)) memo.set(`async ${name}`, true)
    else
      findings.issues.forEach((issues, path) =>
        errors.set(path, [...(errors.get(path) ?? []), ...issues]),
      )
  }
  return verdicts.labelled(errors)
}

type Examination = Review & Pick<Findings, 'output'> & { readonly verdicts: RuleVerdicts }

function examine(
  options: ValidateOptions,
  data: Patch,
  context: StageContext,
): Eventually<Examination> {
  const review = context.source === 'submit' ? reviewSubmit : reviewChange
  const applyRules = (findings?: Findings) => {
    const verdicts = new RuleVerdicts(options, context, findings?.issues)
    return after(review(data, verdicts, context), ({ errors, values, invalid }) => ({
      errors,
      values,
      invalid,
      verdicts,
      output: findings?.output,
    }))
  }
  if (!options.schema && !options.onValidate) return applyRules()

  context.watch([''], '')
  const checked = context.nextAt('')
  const checking = context.isRequest
    ? checkOnce(options, checked, context)
    : checkWhole(options, checked)
  const result = after(checking, (findings) => {
    if (isPromise(checking)) throwIfAborted(context.signal)
    return applyRules(findings)
  })
  if (!isPromise(result)) return result
  // What was found is about every field, and others may have been committed during the wait.
  return after(result, (settled) => {
    throwIfAborted(context.signal)
    return same(checked, context.nextAt('')) ? settled : examine(options, data, context)
  })
}

/** A request asks about the same data twice: as a change, and in the check that follows. */
function checkOnce(checks: WholeChecks, data: unknown, context: StageContext) {
  const memo = context.memo('')
  const last = memo.get(checks) as { data: unknown; findings: Findings } | undefined
  if (last && same(last.data, data)) return last.findings
  return after(checkWhole(checks, data), (findings) => {
    memo.set(checks, { data, findings })
    return findings
  })
}

const without = (values: Patch, keys: ReadonlySet<string>) =>
  Object.fromEntries(Object.entries(values).filter(([key]) => !keys.has(key)))

/** A rejection goes to `onError`, but a task later: in the same run it would fail the change. */
async function afterAnswer(work: Promise<void>[]) {
  const failure = (await Promise.allSettled(work)).find((result) => result.status === 'rejected')
  if (!failure) return
  await new Promise((resolve) => setTimeout(resolve))
  throw failure.reason
}
