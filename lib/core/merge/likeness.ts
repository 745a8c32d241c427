import { MAX_DEPTH } from '../data/path.js'
import { isBlank, isContainer } from '../data/value.js'

/** A text that values share if they are equal. Of class instances it only tells the kind. */
export function fingerprint(value: unknown, around: readonly unknown[] = []): string {
  if (value instanceof Date) return `date ${+value}`
  if (!isContainer(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  if (around.length > MAX_DEPTH || around.includes(value)) return '…'
  const inner = [...around, value]
  const parts = Object.entries(value).flatMap(([key, part]) =>
    part === undefined ? [] : `${JSON.stringify(key)}:${fingerprint(part, inner)}`,
  )
  return `{${parts.sort().join()}}`
}

/** A plain value without what servers like to tidy: case, spaces, and whether a number is text. */
export function looseSpelling(value: unknown): string | undefined {
  if (isBlank(value) || isContainer(value)) return undefined
  const text = String(value instanceof Date ? value.toJSON() : value)
  return text.toLowerCase().replace(/\s+/g, '')
}

/** Whether two values differ in their spelling at most, as `b7` and `B7` do. */
export const isRespelt = (a: unknown, b: unknown) =>
  looseSpelling(a) !== undefined && looseSpelling(a) === looseSpelling(b)
