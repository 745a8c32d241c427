import { REMOVE } from '../data/value.js'
import { defineStage, type Stage } from '../pipeline/stage.js'
import { judge, whenAll } from './judge.js'
import type { Rule } from './rule.js'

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
    const rules = [validate].flat().filter((rule): rule is Rule => !!rule)
    const reads = new Set<string>()
    const onRead = (other: string) => context.watch([...reads.add(other)], path)
    onRead(path)
    const labelOf = (other: string) => (other === path ? label : undefined)
    return whenAll(
      [judge(context, { path, rules, kind: 'errors', labelOf, onRead })],
      ([issues]) => {
        fail({ [path]: issues })
        update(issues!.length && data[path] !== REMOVE ? {} : data)
      },
    )
  })
}
