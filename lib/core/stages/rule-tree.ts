import { ANY, parsePattern } from '../data/path.js'
import { isList, isPlain } from '../data/value.js'
import type { ByPattern } from '../paths.js'
import { emptyTree, grow, type Tree } from './pattern-tree.js'
import type { Rule, Rules } from './rule.js'

/** What messages call each field, by pattern. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export type Labels<Data = any> = ByPattern<Data, string>

/** Works on first use, and once per object: rules written inline are indexed only when needed. */
function oncePerObject<Source extends object, Result>(work: (source: Source) => Result) {
  const results = new WeakMap<Source, Result>()
  const none = {} as Source
  return (given: Source | undefined): Result => {
    const source = given ?? none
    if (!results.has(source)) results.set(source, work(source))
    return results.get(source)!
  }
}

function addRules(tree: Tree<Rule>, rules: Rules): Tree<Rule> {
  for (const [pattern, entry] of Object.entries(rules)) {
    const branch = grow(tree, parsePattern(pattern))
    for (const item of [entry].flat().filter(Boolean)) {
      if (typeof item === 'function') branch.items.push(item)
      else if (isPlain(item)) addRules(isList(entry) ? grow(branch, [ANY]) : branch, item)
      else {
        const advice = 'A rule is a function: (value) => message | undefined'
        throw new TypeError(`The rule for "${pattern}" is ${typeof item}. ${advice}.`)
      }
    }
  }
  return tree
}

export const ruleTree = /* @__PURE__ */ oncePerObject((rules: Rules) =>
  addRules(emptyTree(), rules),
)

export const labelTree = /* @__PURE__ */ oncePerObject((labels: Labels) => {
  const tree = emptyTree<string>()
  for (const [pattern, label] of Object.entries(labels)) {
    grow(tree, parsePattern(pattern)).items.push(label)
  }
  return tree
})

function outline(entry: unknown): string {
  if (isList(entry)) return entry.map(outline).join()
  if (!isPlain(entry)) return entry ? `rule${(entry as Rule).required ? '!' : ''}` : ''
  return `{${Object.keys(entry).map((pattern) => `${pattern}:${outline(entry[pattern])}`)}}`
}

/** Differs when rules come or go, but not when the same ones are written again. */
export const shapeOf = /* @__PURE__ */ oncePerObject<Rules, string>(outline)

export function assertRules(name: string, rules: unknown) {
  if (rules == null || isPlain(rules)) return
  const got = isList(rules) ? 'a list' : typeof rules
  throw new TypeError(`${name} must map patterns to rules, but is ${got}. Write { email: rule }.`)
}
