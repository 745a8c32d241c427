import { parsePath } from '../data/path.js'
import { isBlank, isList, isPromise } from '../data/value.js'
import { toIssues } from '../issue.js'
import { defineStage, type Stage } from '../pipeline/stage.js'
import type { StageContext, StageOptions } from '../pipeline/stage.js'
import { ancestorsOf } from './ancestors.js'
import { abandonable } from './eventually.js'
import { itemsAt } from './pattern-tree.js'
import { assertRules, ruleTree } from './rule-tree.js'
import type { Rule, Rules } from './rule.js'
import { editedBeneath } from './validation/paths.js'
import { FieldContext, type Surroundings } from './validation/rule-context.js'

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
  assertRules('rules', rules)
  return defineStage({ name }, (data, update, _fail, context) => {
    const tree = ruleTree(rules)
    const before = surroundingsOf(context, context.currentAt)
    const after = surroundingsOf(context, context.nextAt)
    const keys = Object.keys(data)
    const edited = new Set(
      keys.flatMap((key) => [key, ...editedBeneath([tree], key, context, { newRows: true })]),
    )

    const isRefused = (path: string) => {
      const rules = itemsAt(tree, parsePath(path))
      if (!rules.length || !breaks(rules, path, after)) return false
      if (Object.hasOwn(data, path) && !context.changes(path)) return false
      // What was loaded may break the rules already, and must not trap the person who mends it.
      const shortened = lengthOf(after.read(path)) < lengthOf(before.read(path))
      const mayMend = !edited.has(path) || (shortened && after.typing)
      return !(mayMend && breaks(rules, path, before))
    }
    const refused = [...new Set([...edited, ...keys.flatMap(ancestorsOf)])].filter(isRefused)
    if (refused.length) context.block(refused)
    else update(data)
  })
}

function surroundingsOf(context: StageContext, valueAt: (path: string) => unknown): Surroundings {
  const values = new Map<string, unknown>()
  return {
    read: (path) => (values.has(path) ? values : values.set(path, valueAt(path))).get(path),
    signal: () => context.signal,
    // On the server no more typing will come.
    typing: context.source !== 'server',
  }
}

function lengthOf(value: unknown): number {
  if (isList(value)) return value.length
  return typeof value === 'string' || typeof value === 'number' ? `${value}`.length : NaN
}

function breaks(rules: readonly Rule[], path: string, surroundings: Surroundings): boolean {
  const value = surroundings.read(path)
  if (isBlank(value) || (isList(value) && !value.length)) return false
  const context = new FieldContext(path, surroundings)
  const passes = (rule: Rule, tried: unknown) => {
    const verdict = abandonable(rule(tried, context))
    if (!isPromise(verdict)) return !toIssues(verdict).length
    throw new TypeError(`The constraint on "${path}" is async. Put such a rule in a Validator.`)
  }
  // A lone minus passes any rule that would take a negative number.
  const isMinus = value === '-' && context.typing
  return rules.some((rule) => !passes(rule, value) && !(isMinus && passes(rule, '-1')))
}
