import type { IssueInput } from '../../core/index.js'
import { readNumber, signsOf, type Misspelling, type Signs } from '../../core/text/read-number.js'
import { withCause } from '../define/cause.js'
import { fault } from '../define/english.js'

/** Gives typed text as `Number()` reads it, or the issue that says why it is no number. */
export type NumberReader = (typed: string) => string | IssueInput

const toIssue = ({ code, words, params, incomplete }: Misspelling): IssueInput => ({
  ...fault(code, words, params),
  ...(incomplete && { incomplete }),
})

export const notANumber = () => fault('number.invalid', 'must be a number')

/** Reads what a `NumberInput` of that locale would. */
export function readerFor(locale: string): NumberReader {
  let signs: Signs | undefined
  return (typed) => {
    if (!typed.trim()) return withCause(notANumber(), typed, () => false)
    const read = readNumber(typed, (signs ??= signsOf(locale)))
    return 'code' in read ? toIssue(read) : read.text
  }
}

const ENGLISH: Signs = ['.', ',']
const isPlain = (text: string) => /^[\d.e+-]+$/i.test(text)

/** Where no locale is named, the text may go to `Number()` as it is, so only what that reads will do. */
export const readPlain: NumberReader = (typed) => {
  const text = typed.trim()
  const read = readNumber(text, ENGLISH)
  if (isPlain(text)) return 'code' in read ? toIssue(read) : read.text
  if ('code' in read && read.params.cause) return toIssue(read)
  if (/\d/.test(text) && !/[^\d\s.,'’+-]/.test(text)) {
    const separator = /[\s,'’]/.exec(text)![0]
    const words = `must be written without "${separator}", and with "." before any decimals`
    return fault('number.separator', words, { separator, decimal: '.' })
  }
  if (/\p{Nd}/u.test(text) && !/[^\p{Nd}.+−–－．-]/u.test(text)) {
    return fault('number.characters', 'must be written with the characters 0 to 9, "-" and "."')
  }
  return withCause(notANumber(), text, (mended) => !('code' in readNumber(mended, ENGLISH)))
}

/** Reads text with the readers of its field. If they take it for different numbers, it is none. */
export function readWith(readers: readonly NumberReader[], typed: string): string | IssueInput {
  if (!readers.length) return readPlain(typed)
  const readings = readers.map((read) => read(typed))
  const numbers = readings.filter((reading) => typeof reading === 'string')
  return new Set(numbers.map(Number)).size > 1 ? notANumber() : (numbers[0] ?? readings[0]!)
}
