import isAlpha from 'validator/lib/isAlpha.js'
import type { Rule } from '../../core/index.js'
import type { Untyped } from '../define/rule.js'
import { defineAlphabet, type AlphabetOptions } from './alphabet.js'
import { defaultOf } from './commonjs.js'

/**
 * Only letters: A to Z, those of a locale, or those of any script.
 *
 * @example
 * letters({ locale: 'any', allow: ' ' })
 */
export function letters<Data = Untyped>(options: AlphabetOptions<Data> = {}): Rule<Untyped, Data> {
  return defineAlphabet('letters', options, {
    test: defaultOf(isAlpha),
    foreign: /[^\p{L}\p{M}]/u,
    words: ['the letters A to Z', 'letters'],
  })
}
