import type { Stage } from '../contract/stage.js'
import type { IssueInput } from '../issue.js'
import type { FieldSettings } from './field-options.js'

/** The stage behind a field's `parse`, scoped to the field: it passes the value, or holds the text. */
export function parseStage(
  latest: () => FieldSettings,
  onParsed: (text: unknown, value: unknown) => void,
): Stage {
  return function parse({ '': text }, update, fail) {
    const { parse, label } = latest()
    let value
    try {
      value = parse!(text)
    } catch (error) {
      const { message, code = 'parse', params = {}, incomplete } = Object(error) as IssueInput
      const issue = { code, params, incomplete, label, custom: code === 'parse' }
      return fail({ '': { ...issue, message: message || String(error) } })
    }
    onParsed(text, value)
    update({ '': value })
  }
}
