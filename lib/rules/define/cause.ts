import type { IssueInput } from '../../core/index.js'
import { toAscii, withoutInvisible } from '../../core/text/characters.js'
import { fault } from './english.js'

/** The same issue, with a message that names its cause. A catalogue words it as `cause.<name>`. */
export const because = (issue: IssueInput, cause: string, words: string, params = {}) => ({
  ...issue,
  ...fault(issue.code!, words, { ...issue.params, ...params, cause }),
})

/** Names what a person cannot see in their text, or would not suspect, if it `passes` without that. */
export function withCause(issue: IssueInput, text: string, passes: (text: string) => boolean) {
  if (!text.trim()) return because(issue, 'blank', 'must not be only spaces')
  const visible = withoutInvisible(text)
  const ascii = toAscii(visible).trim()
  if (visible !== text && (!ascii || passes(visible.trim()) || passes(ascii))) {
    return because(issue, 'invisible', 'must not contain invisible characters. Type it in again')
  }
  if (ascii !== text.trim() && passes(ascii)) {
    const character = [...visible.trim()].find((one) => toAscii(one) !== one)!
    const plain = toAscii(character)
    const words = `must be written with "${plain}" in place of "${character}"`
    return because(issue, 'character', words, { character, plain })
  }
  const joined = ascii.replace(/\s/g, '')
  const isSpaced = ascii.includes(' ') && passes(joined)
  return isSpaced ? because(issue, 'space', 'must not contain spaces') : issue
}
