import { parsePath } from '../data/path.js'
import { has, REMOVE } from '../data/value.js'

/** The value at a path, or `REMOVE` if there is no such key. */
export const stateAt = (data: unknown, path: string) =>
  parsePath(path).reduce((at, key) => (has(at, key) ? at[key] : REMOVE), data)
