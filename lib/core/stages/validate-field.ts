import { defineStage, type Stage, type StageContext, type StageOptions } from '../contract/stage.js'
import { formatPath } from '../data/path.js'
import { REMOVE } from '../data/value.js'
import { after } from './eventually.js'
import type { Rule } from './rule.js'
import { Judge } from './validation/judge.js'
import { isRequired } from './validation/rule-context.js'

interface FieldRules {
  validate?: Rule | readonly (Rule | false | null | undefined)[]
  label?: string
}

/**
 * The stage behind one field's `validate` prop. Every form field brings it along, so it is kept
 * apart from `validate`, and a bundle without a `Validator` has no patterns or schemas.
 */
export function validateField(latest: () => FieldRules, ownPath: () => string): Stage {
  function judgeOf(context: StageContext, path: string) {
    const { validate, label } = latest()
    const rules = toRules(validate, path)
    const judge = new Judge(context, {
      labelOf: (other) => (other === path ? label : undefined),
      rulesOf: (pattern) => (formatPath(pattern.map((part) => part ?? '*')) === path ? rules : []),
    })
    return [judge, { path, rules, kind: 'errors' }] as const
  }
  const options: StageOptions = {
    name: 'validate',
    checkOnSubmit: true,
    checkOnBlur: true,
    requires: (path, valueAt) =>
      isRequired(
        [latest().validate].flat().filter((rule) => !!rule),
        path,
        valueAt,
      ),
    review(context) {
      const [judge, field] = judgeOf(context, ownPath())
      return { [field.path]: judge.review(field) }
    },
  }
  return defineStage(options, (data, update, fail, context) => {
    const [path] = Object.keys(data)
    if (path === undefined) return update(data)
    const [judge, field] = judgeOf(context, path)
    const verdict = judge.verdict(field)
    judge.reads.watch()
    return after(verdict, (issues) => {
      fail({ [path]: issues })
      update(issues.length && data[path] !== REMOVE ? {} : data)
    })
  })
}

function toRules(validate: FieldRules['validate'], path: string): Rule[] {
  const rules = [validate].flat().filter((rule) => !!rule)
  if (rules.every((rule) => typeof rule === 'function')) return rules
  throw new TypeError(
    `validate on "${path}" must be a rule or a list of rules: (value) => message.`,
  )
}
