import type { Rule } from '../../core/index.js'
import { fault } from '../define/english.js'
import { FUNCTION } from '../define/options.js'
import { checkRuleOptions, define, type RuleOptions, type Untyped } from '../define/rule.js'
import { isMissing } from '../reading/value.js'

/** The options of `required` and `absent`. */
export interface PresenceOptions<Data = Untyped> extends RuleOptions<Data> {
  /** Replaces the test of whether nothing has been entered. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the test knows its field's type
  isEmpty?: (value: any) => boolean
}

const DEMANDS = [{ required: () => true }]

/**
 * Something is entered. `0` and `false` are something; `NaN`, `' '` and `[]` are not.
 *
 * @example
 * required({ if: 'wantsInvoice' })
 */
export function required<Data = Untyped>(options: PresenceOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('required', options, { isEmpty: FUNCTION })
  const { isEmpty = isMissing } = options
  return define(
    options,
    (value, { typing }) =>
      !typing && isEmpty(value) ? fault('required', 'is required') : undefined,
    DEMANDS,
  )
}

/**
 * Nothing is entered: the opposite of `required`.
 *
 * @example
 * absent({ if: 'anonymous' })
 */
export function absent<Data = Untyped>(options: PresenceOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('absent', options, { isEmpty: FUNCTION })
  const { isEmpty = isMissing } = options
  return define(options, (value) =>
    value == null || value === '' || isEmpty(value)
      ? undefined
      : fault('absent', 'must be left empty'),
  )
}

/**
 * A box is ticked: `true`, or what a posted form has for it (`on`, `true`, `yes`, `1`).
 *
 * @example
 * accepted({ message: 'Agree to the terms to go on' })
 */
export function accepted<Data = Untyped>(options: RuleOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('accepted', options, {})
  return define(
    options,
    (value, { typing }) =>
      typing || (typeof value !== 'object' && /^(true|on|yes|1)$/i.test(String(value)))
        ? undefined
        : fault('accepted', 'must be accepted'),
    DEMANDS,
  )
}
