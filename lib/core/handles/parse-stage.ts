import { defineStage, type Stage } from '../contract/stage.js'
import type { IssueInput } from '../issue.js'
import type { FieldSettings } from './field-options.js'

/** The stage behind a field's `parse`, scoped to the field: it passes the value, or holds the text. */
export function parseStage(
  latest: () => FieldSettings,
  onParsed: (text: unknown, value: unknown) => void,
): Stage {
  function read(text: unknown): { value: unknown } | { issue: IssueInput } {
    try {
      return { value: latest().parse!(text) }
    } catch (error) {
      const { message, code = 'parse', params = {}, incomplete } = Object(error) as IssueInput
      return {
        issue: {
          code,
          params,
          incomplete,
          custom: code === 'parse',
          message: message || String(error),
        },
      }
    }
  }
  const review: Stage['review'] = ({ held }) => {
    const result = Object.hasOwn(held, '') && read(held[''])
    return result && 'issue' in result ? { '': result.issue } : {}
  }
  return defineStage({ name: 'parse', review }, ({ '': text }, update, fail) => {
    const result = read(text)
    if ('issue' in result) return fail({ '': result.issue })
    onParsed(text, result.value)
    update({ '': result.value })
  })
}
