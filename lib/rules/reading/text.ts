import { toAscii } from '../../core/text/characters.js'

/**
 * `String.normalize` sorts a run of combining marks in quadratic time. As in Unicode's stream-safe
 * format, a run longer than any language needs is broken up first.
 */
export const normalize = (text: string, form: 'NFC' | 'NFKC' | 'NFKD') =>
  text.replace(/[\p{M}\uff9e-\uff9f]{30}/gu, '$&\u034f').normalize(form)

/** By way of upper case, so that `ß` meets `ss`. */
export const foldCase = (text: string) => normalize(text, 'NFKC').toUpperCase().toLowerCase()

/** A place name without what people vary: case, accents, spaces and punctuation. */
export const foldName = (text: string) =>
  normalize(foldCase(text), 'NFKD').replace(/[\s\p{P}\u0300-\u036f]/gu, '')

/** A number or a code in ASCII. A Japanese keyboard gives its mark for a long vowel as the hyphen. */
export const plainCode = (text: string) => toAscii(text).replace(/[ーｰ]/g, '-')

/** A long number without the spaces and dashes that group it. */
export const ungroup = (text: string) => text.replace(/[\s\p{Pd}]/gu, '')

export const escapeRegExp = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** Whether typing more, anywhere in `part`, can make `whole`. */
export function growsInto(part: string, whole: string): boolean {
  let next = 0
  return (
    part.length < whole.length &&
    part.split('').every((unit) => (next = whole.indexOf(unit, next) + 1))
  )
}
