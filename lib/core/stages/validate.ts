import { isPromise, same } from '../data/value.js'
import { assertKnown } from '../options.js'
import { defineStage, type Patch, type Stage } from '../contract/stage.js'
import type { StageContext, StageOptions } from '../contract/stage.js'
import { throwIfAborted } from './abort.js'
import { after, type Eventually } from './eventually.js'
import { assertRules, shapeOf } from './rule-tree.js'
import { withOutput } from './schema-output.js'
import { assertWholeChecks, checkWhole } from './schema.js'
import type { Findings, WholeChecks } from './schema.js'
import { reviewChange, reviewSubmit, type Review } from './validation/review.js'
import { markUnanswered } from './validation/unanswered.js'
import { RuleVerdicts, type RuleOptions } from './validation/verdicts.js'

export interface ValidateOptions
  extends RuleOptions, WholeChecks, Pick<StageOptions, 'name' | 'timeout'> {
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
export function validate(given: ValidateOptions): Stage {
  const { name = 'validate', timeout, rules, warn, commitInvalid } = given
  assertKnown('validate', given, OPTIONS)
  assertRules('rules', rules)
  assertRules('warn', warn)
  assertWholeChecks(given)
  const revision = given.revision ?? shapeOf(rules) + shapeOf(warn)
  const options = { ...given, revision }
  const stageOptions = { name, timeout, revision, checkOnSubmit: true, checkOnBlur: true }

  return defineStage(stageOptions, (data, update, fail, context) => {
    const submitting = context.source === 'submit'
    const answered = markUnanswered(context, submitting ? [] : Object.keys(data))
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
  const result = after(checkWhole(options, checked), (findings) => {
    throwIfAborted(context.signal)
    return applyRules(findings)
  })
  if (!isPromise(result)) return result
  // What was found is about every field, and others may have been committed during the wait.
  return after(result, (settled) => {
    throwIfAborted(context.signal)
    return same(checked, context.nextAt('')) ? settled : examine(options, data, context)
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
