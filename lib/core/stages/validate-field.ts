import { formatPath } from '../data/path.js'
import { REMOVE } from '../data/value.js'
import { defineStage, type Stage } from '../contract/stage.js'
import { after } from './eventually.js'
import type { Rule } from './rule.js'
import { Judge } from './validation/judge.js'

interface FieldRules {
  validate?: Rule | readonly (Rule | false | null | undefined)[]
  label?: string
}

/**
 * The stage behind one field's `validate` prop. Every form field brings it along, so it is kept
 * apart from `validate`, and a bundle without a `Validator` has no patterns or schemas.
 */
export function validateField(latest: () => FieldRules): Stage {
  const options = { name: 'validate', checkOnSubmit: true, checkOnBlur: true }
  return defineStage(options, (data, update, fail, context) => {
    const [path] = Object.keys(data)
    if (path === undefined) return update(data)
    const { validate, label } = latest()
    const rules = toRules(validate, path)
    const judge = new Judge(context, {
      labelOf: (other) => (other === path ? label : undefined),
      rulesOf: (pattern) => (formatPath(pattern.map((part) => part ?? '*')) === path ? rules : []),
    })
    const verdict = judge.verdict({ path, rules, kind: 'errors' })
    judge.reads.watch()
    return after(verdict, (issues) => {
      fail({ [path]: issues.map((issue) => ({ label, ...issue })) })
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
