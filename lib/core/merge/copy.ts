import { isStillUnset } from '../data/diff.js'
import type { Segment } from '../data/path.js'
import { isContainer, isList, keysOf, own, same } from '../data/value.js'

/**
 * One copy of a record, or of a part of one. `{ value }` is enough to merge it. The rest is what a
 * form knows beyond the values.
 */
export interface Copy {
  readonly value: unknown
  /** The parts of which more is known than their value. */
  readonly parts?: ReadonlyMap<string, Copy>
  /** For a row: an object that every copy of this row has, whether or not the row has an id. */
  readonly identity?: object
  /** One control edits it as a whole, like a date range, so its parts are never mixed with another's. */
  readonly whole?: boolean
  /** For a list of plain values: each is edited as a row, and is not just a member. */
  readonly hasRows?: boolean
  /** Text is pending or held here or beneath. */
  readonly hasText?: boolean
  /** What its field shows where the record has no value. That is no edit. */
  readonly defaultValue?: unknown
  /** A stage computes it, so it is no edit either. */
  readonly isComputed?: boolean
}

export const partOf = (copy: Copy, key: Segment): Copy =>
  copy.parts?.get(`${key}`) ?? { value: own(copy.value, key) }

export const rowsOfCopy = (list: Copy): Copy[] =>
  isList(list.value) ? Array.from(list.value, (_, i) => partOf(list, i)) : []

/** Whether the person has done anything to `base` to arrive at `mine`. */
export function isEdited(base: unknown, mine: Copy): boolean {
  const { value } = mine
  if (mine.isComputed) return false
  if (mine.hasText) return true
  if (same(base, value) || isStillUnset(base, value)) return false
  if (base === undefined && mine.defaultValue !== undefined) return !same(mine.defaultValue, value)
  const alike = isList(value)
    ? isList(base) && base.length === value.length
    : isContainer(value) && !isList(base) && (base == null || isContainer(base))
  if (!alike || !mine.parts) return true
  return keysOf(base, value).some((key) => isEdited(own(base, key), partOf(mine, key)))
}
