import { extendPath } from '../data/path.js'
import { isBlank, isContainer, isPlain } from '../data/value.js'
import { fingerprint, looseSpelling } from '../merge/likeness.js'
import { isText } from '../merge/match.js'
import type { Strip } from './storable.js'

/** A short stand-in for a text (FNV-1a). */
function hash(text: string): number {
  let sum = 0x811c9dc5
  for (const character of text) sum = Math.imul(sum ^ character.codePointAt(0)!, 0x01000193)
  return sum >>> 0
}

/** A text stays a text and a container a container, because rows are matched by their texts. */
function outlineOfCell(cell: unknown): unknown {
  if (isBlank(cell)) return null
  if (isContainer(cell)) return [hash(fingerprint(cell))]
  const sum = hash(looseSpelling(cell)!)
  return isText(cell) ? `t${sum.toString(36)}` : sum
}

/**
 * A list with a hash in place of each cell. That is enough to match its rows with those of a newer
 * record, so a draft need not store rows that nobody has edited.
 */
export const outlineOf = (path: string, list: readonly unknown[], strip: Strip): unknown[] =>
  Array.from(list, (whole, i) => {
    const row = strip(extendPath(path, i), whole)
    if (!isPlain(row)) return outlineOfCell(row)
    const cells = Object.entries(row).filter(([, cell]) => cell !== undefined)
    return Object.fromEntries(cells.map(([key, cell]) => [key, outlineOfCell(cell)]))
  })
