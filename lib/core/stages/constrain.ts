import { parsePath } from '../data/path.js'
import { isBlank, isList, isPromise } from '../data/value.js'
import { toIssues, type IssueInput } from '../issue.js'
import type { Explicit } from '../paths.js'
import { defineStage, type Stage } from '../contract/stage.js'
import type { StageContext, StageOptions } from '../contract/stage.js'
import { madeOf } from '../contract/written.js'
import { ancestorsOf } from './ancestors.js'
import { abandonable } from './eventually.js'
import { itemsAt, itemsMatching, type Tree } from './pattern-tree.js'
import { assertRules, ruleTree } from './rule-tree.js'
import type { Rule, Rules } from './rule.js'
import { editedBeneath } from './validation/paths.js'
import { FieldContext, type Surroundings } from './validation/rule-context.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The options of `constrain`, and the props of `Constraint`. */
export interface ConstrainOptions<Data = any> extends Pick<StageOptions, 'name'> {
  /** By pattern, the rules that typing may not break: `{ pin: digits() }`. None may be async. */
  rules: Rules<Data>
}

/**
 * Blocks a keystroke that breaks a rule. Emptying a field is always allowed.
 *
 * @example
 * constrain({ rules: { pin: [digits(), length({ max: 4 })] } })
 */
export function constrain<Data = any>(options: ConstrainOptions<Explicit<Data>>): Stage
export function constrain({ rules, name = 'constrain' }: ConstrainOptions): Stage {
  if (!rules) throw new TypeError('constrain needs rules, such as { pin: digits() }.')
  assertRules('rules', rules)
  const stage = defineStage({ name }, (data, update, fail, context) => {
    const tree = ruleTree(rules)
    const before = surroundingsOf(tree, context, context.currentAt)
    const after = surroundingsOf(tree, context, context.nextAt)
    const keys = Object.keys(data)
    const edited = new Set(
      keys.flatMap((key) => [key, ...editedBeneath([tree], key, context, { newRows: true })]),
    )

    const isRefused = (path: string) => {
      const rules = itemsAt(tree, parsePath(path))
      if (!rules.length || !faultsOf(rules, path, after).length) return false
      if (Object.hasOwn(data, path) && !context.changes(path)) return false
      // What was loaded may break the rules already, and must not trap the person who mends it.
      const shortened = lengthOf(after.read(path)) < lengthOf(before.read(path))
      const mayMend = !edited.has(path) || (shortened && after.typing)
      return !(mayMend && faultsOf(rules, path, before).length)
    }
    const refused = [...new Set([...edited, ...keys.flatMap(ancestorsOf)])].filter(isRefused)
    if (!refused.length) return update(data)
    context.block(refused)
    // A person sees that a key did nothing. The sender of a post needs the reason.
    for (const path of after.typing ? [] : refused) {
      fail({ [path]: faultsOf(itemsAt(tree, parsePath(path)), path, after) })
    }
  })
  return madeOf({ rules }, stage)
}

function surroundingsOf(
  tree: Tree<Rule>,
  context: StageContext,
  valueAt: (path: string) => unknown,
): Surroundings {
  const values = new Map<string, unknown>()
  return {
    read: (path) => (values.has(path) ? values : values.set(path, valueAt(path))).get(path),
    rulesOf: (pattern) => itemsMatching([tree], pattern),
    signal: () => context.signal,
    // On the server no more typing will come.
    typing: context.source !== 'server',
  }
}

function lengthOf(value: unknown): number {
  if (isList(value)) return value.length
  return typeof value === 'string' || typeof value === 'number' ? `${value}`.length : NaN
}

function faultsOf(rules: readonly Rule[], path: string, surroundings: Surroundings): IssueInput[] {
  const value = surroundings.read(path)
  if (isBlank(value) || (isList(value) && !value.length)) return []
  const context = new FieldContext(path, surroundings)
  const judge = (rule: Rule, tried: unknown) => {
    const verdict = abandonable(rule(tried, context))
    if (!isPromise(verdict)) return toIssues(verdict)
    throw new TypeError(`The constraint on "${path}" is async. Put such a rule in a Validator.`)
  }
  // A lone minus passes any rule that would take a negative number.
  const isMinus = value === '-' && context.typing
  return rules.flatMap((rule) => (isMinus && !judge(rule, '-1').length ? [] : judge(rule, value)))
}
