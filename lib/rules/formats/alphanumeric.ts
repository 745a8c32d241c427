import isAlphanumeric from 'validator/lib/isAlphanumeric.js'
import type { Rule } from '../../core/index.js'
import type { Untyped } from '../define/rule.js'
import { defineAlphabet, type AlphabetOptions } from './alphabet.js'
import { defaultOf } from './commonjs.js'

/**
 * Only letters and digits: A to Z, those of a locale, or those of any script.
 *
 * @example
 * alphanumeric({ allow: '-' })
 */
export function alphanumeric<Data = Untyped>(
  options: AlphabetOptions<Data> = {},
): Rule<Untyped, Data> {
  return defineAlphabet('alphanumeric', options, {
    test: defaultOf(isAlphanumeric),
    foreign: /[^\p{L}\p{M}\p{Nd}]/u,
    words: ['the letters A to Z and digits', 'letters and digits'],
  })
}
