import type { Errors } from '../core/index.js'
import type { Tally } from './tally.js'
import { word } from './word.js'

/** The characters that errors may take: enough for any small form, and more for a larger body. */
const roomFor = (bodySize: number) => 10_000 + 5 * bodySize

/** The first errors, as many as keep the answer in proportion to the body. `''` counts the rest. */
export function reportedErrors(
  errors: Iterable<readonly [path: string, message: string]>,
  { size, settings }: Tally,
): Errors {
  const all = [...errors]
  let room = roomFor(size)
  const end = all.findIndex(
    ([path, message], i) =>
      (room -= path.length + message.length) < 0 || i >= settings.limits.errors,
  )
  const kept = Object.fromEntries(end < 0 ? all : all.slice(0, Math.max(end, 1)))
  const count = all.length - Object.keys(kept).length
  if (!count) return kept
  const message = `There ${count === 1 ? 'is 1 more error' : `are ${count} more errors`}.`
  const more = word(settings.messages, '', { code: 'body.errors', message, params: { count } })
  const { '': general, ...fields } = kept
  return { '': general ? `${general} ${more}` : more, ...fields }
}
