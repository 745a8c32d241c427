import { formatPath, parsePath, type Rule } from '../../core/index.js'
import { checkOptions, demand, OBJECT } from '../define/options.js'
import { email } from '../checks/email.js'
import { toRules, type RuleList } from '../combinators/all.js'
import { phone } from '../formats/phone.js'
import { postalCode } from '../formats/postal-code.js'
import { isRecord } from '../reading/value.js'

/** The options of `rulesByName`. */
export interface RulesByNameOptions {
  /** Further names, or other rules for built-in ones. `false` turns one off. */
  custom?: Readonly<Record<string, RuleList>>
}

const keyOf = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '')

/** Every leaf's pattern, with `*` for the rows of a list. */
function patternsIn(value: unknown, pattern = ''): string[] {
  const below = (step: string) =>
    pattern && step[0] !== '[' ? `${pattern}.${step}` : pattern + step
  if (Array.isArray(value)) return value.flatMap((row) => patternsIn(row, below('*')))
  if (!isRecord(value)) return [pattern]
  return Object.entries(value).flatMap(([key, child]) =>
    patternsIn(child, below(formatPath([key]))),
  )
}

/**
 * Rules for the fields named `email`, `phone` or `zipcode`, and the like, at any depth.
 * Give it the form's data, or a list of patterns.
 *
 * @example
 * const rules = { ...rulesByName(initialData), name: required() }
 */
export function rulesByName(
  fields: readonly string[] | object,
  options: RulesByNameOptions = {},
): Record<string, Rule[]> {
  demand('rulesByName', 'the fields', fields, [
    (value) =>
      Array.isArray(value) ? value.every((item) => typeof item === 'string') : isRecord(value),
    "the form's data, or a list of patterns",
  ])
  checkOptions('rulesByName', options, { custom: OBJECT })
  const defaults: [string, RuleList][] = [
    ['email emailaddress', email()],
    ['phone phonenumber telephone tel', phone()],
    ['zipcode zip postalcode postcode', postalCode()],
  ]
  const byName = new Map(
    defaults.flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule])),
  )
  for (const [name, rules] of Object.entries(options.custom ?? {})) byName.set(keyOf(name), rules)

  const patterns = new Set<string>(Array.isArray(fields) ? fields : patternsIn(fields))
  return Object.fromEntries(
    [...patterns].flatMap((pattern) => {
      const rules = toRules('rulesByName', [byName.get(keyOf(`${parsePath(pattern).at(-1)}`))])
      return rules.length ? [[pattern, rules]] : []
    }),
  )
}
