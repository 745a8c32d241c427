import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'

const EMOJI =
  /\p{Extended_Pictographic}\ufe0f?\p{Emoji_Modifier}?[\u{e0020}-\u{e007f}]{0,8}\u200d?|\p{RI}{2}|[#*\d]\ufe0f?\u20e3/gu

/**
 * One or more emoji, and nothing else.
 *
 * @example
 * const rules = { reaction: [emoji(), length({ is: 1 })] }
 */
export function emoji<Data = Untyped>(options: RuleOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('emoji', options, {})
  return defineFormat(options, {
    test: (text) => !text.replace(EMOJI, ''),
    issue: () => fault('emoji', 'must contain only emoji'),
  })
}
