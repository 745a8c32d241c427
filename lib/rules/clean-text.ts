import type { Patch, StageContext } from '../core/index.js'
import { withoutFullWidth, withoutInvisible } from '../core/text/characters.js'

const LAST = 'last text'

/** Typing and editing leave one end of the text as it was. A paste into the field does not. */
const continues = (text: string, before: unknown) =>
  typeof before === 'string' && !!before && (text[0] === before[0] || text.at(-1) === before.at(-1))

function clean(path: string, typed: string, context: StageContext) {
  const text = withoutFullWidth(withoutInvisible(typed)).replace(/[\u00a0\u202f]/g, ' ')
  if (context.source !== 'input') return text.trim()
  // A later stage may hold the text, and then the data does not have it.
  const memo = context.memo(path)
  const isTyping = [memo.get(LAST), context.currentAt(path)].some((old) => continues(text, old))
  const cleaned = isTyping ? text : text.trim()
  memo.set(LAST, cleaned)
  return cleaned
}

/**
 * A `Transform`'s `map` that takes outer spaces and invisible marks out of pasted text, and makes
 * full-width forms plain. A space that is typed stays, as a word may follow.
 *
 * @example
 * transform({ map: cleanText, fields: ['email', 'pin'], checkOnSubmit: true })
 */
export function cleanText(data: Patch, context: StageContext): Patch {
  return Object.fromEntries(
    Object.entries(data).map(([path, value]) => [
      path,
      typeof value === 'string' ? clean(path, value, context) : value,
    ]),
  )
}
