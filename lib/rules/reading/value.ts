export const isBlank = (value: unknown) => value == null || value === ''

/** A plain object. A class instance may keep its state out of sight, so it is a leaf. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

export interface FileLike {
  name: string
  size: number
  type: string
}

/** By its tag, which a file from another frame has too, and which JSON cannot fake. */
export const isFile = (value: unknown): value is FileLike =>
  Object.prototype.toString.call(value) === '[object File]'

/** The items of an array, a `Set` or a `FileList`. */
export function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value
  const tag = Object.prototype.toString.call(value)
  return /Set|FileList/.test(tag) ? Array.from(value as Iterable<unknown>) : undefined
}

/** Whether a person would say that nothing has been entered. */
export function isMissing(value: unknown): boolean {
  if (typeof value === 'string') return !/[^\s\p{Default_Ignorable_Code_Point}]/u.test(value)
  if (typeof value === 'number' || value instanceof Date) return Number.isNaN(+value)
  // What a browser sends for a file input with nothing chosen.
  if (isFile(value)) return !value.name && !value.size
  return value == null || itemsOf(value)?.length === 0
}
