import { covers, overlaps, parsePath } from '../data/path.js'
import { has, REMOVE } from '../data/value.js'

/** Whether one of two paths is at or beneath the other. */
export const overlap = (a: string, b: string) => overlaps(parsePath(a), parsePath(b))

export const isBeneath = (path: string, outer: string) =>
  path !== outer && covers(parsePath(outer), parsePath(path))

/** The value at a path, or `REMOVE` if there is no such key. */
export const stateAt = (data: unknown, path: string) =>
  parsePath(path).reduce((at, key) => (has(at, key) ? at[key] : REMOVE), data)
