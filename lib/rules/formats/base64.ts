import isBase64 from 'validator/lib/isBase64.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { FLAG } from '../define/options.js'
import { defaultOf } from './commonjs.js'

/** The options of `base64`. */
export interface Base64Options<Data = Untyped> extends RuleOptions<Data> {
  /** Expects the alphabet with `-` and `_`, and no padding. */
  urlSafe?: boolean
}

/**
 * Base64 text, on one line.
 *
 * @example
 * base64({ urlSafe: true })
 */
export function base64<Data = Untyped>(options: Base64Options<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('base64', options, { urlSafe: FLAG })
  const { urlSafe = false } = options
  return defineFormat(options, {
    // One character left over holds no whole byte.
    test: (text) => text.length % 4 !== 1 && defaultOf(isBase64)(text, { urlSafe }),
    stray: urlSafe ? /[^\w-]/ : /[^a-z\d+/=]/i,
    issue: () => fault('base64', 'must be Base64 text'),
  })
}
