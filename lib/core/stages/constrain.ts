import { parsePath } from '../data/path.js'
import { isBlank, isPromise } from '../data/value.js'
import { toIssues } from '../issue.js'
import { defineStage, type Stage, type StageOptions } from '../pipeline/stage.js'
import { editedBeneath } from './agenda.js'
import type { Rules } from './rule.js'
import { createRuleContext } from './rule-context.js'
import { itemsAt, ruleTree } from './rule-tree.js'

export interface ConstrainOptions extends Pick<StageOptions, 'name'> {
  rules: Rules
}

/**
 * Blocks a keystroke that breaks a rule. Emptying a field is always allowed.
 *
 * @example
 * constrain({ rules: { pin: [digits(), length({ max: 4 })] } })
 */
export function constrain({ rules, name = 'constrain' }: ConstrainOptions): Stage {
  if (!rules) throw new TypeError('constrain needs rules, such as { pin: digits() }.')
  return defineStage({ name }, (data, update, _fail, context) => {
    const tree = ruleTree(rules)
    const breaks = (path: string) => {
      const value = context.nextAt(path)
      if (isBlank(value) || (Array.isArray(value) && !value.length)) return false
      // On the server no more typing will come.
      const ruleContext = createRuleContext(context, path, { typing: context.source !== 'server' })
      return itemsAt(tree, parsePath(path)).some((rule) => {
        const passes = (text: unknown) => {
          const verdict = rule(text, ruleContext)
          if (!isPromise(verdict)) return !toIssues(verdict).length
          throw new TypeError(
            `The constraint on "${path}" is async. Put such a rule in a Validator.`,
          )
        }
        // A lone minus passes any rule that would take a negative number.
        return !passes(value) && !(value === '-' && ruleContext.typing && passes('-1'))
      })
    }
    const paths = Object.keys(data).flatMap((key) => [key, ...editedBeneath([tree], key, context)])
    const broken = paths.filter(breaks)
    if (broken.length) context.block(broken)
    else update(data)
  })
}
