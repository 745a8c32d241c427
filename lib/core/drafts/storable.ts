import type { Form } from '../contract/form.js'
import {
  covers,
  formatPath,
  MAX_DEPTH,
  parsePath,
  parsePattern,
  type Segment,
} from '../data/path.js'
import { isList, isPlain, REMOVE } from '../data/value.js'
import { observerOf } from '../handles/observer.js'

/** Stands for what must not, or cannot, be stored. */
export const OMITTED = /* @__PURE__ */ Symbol()

const isFile = (value: unknown) =>
  /^\[object (File|Blob|FileList)]$/.test(Object.prototype.toString.call(value))

export type Strip = (path: string, value: unknown, onOdd?: (path: string) => void) => unknown

/** Makes a function that copies a value without its secrets, computed values, files and class instances. */
export function stripper(form: Form, exclude: readonly string[]): Strip {
  const patterns = exclude.map(parsePattern)
  const { isComputed } = observerOf(form)
  return (path, whole, onOdd) => {
    const strip = (value: unknown, at: Segment[], around: unknown[]): unknown => {
      if (at.length > MAX_DEPTH || at.includes('__proto__')) return OMITTED
      const here = formatPath(at)
      if (patterns.some((pattern) => covers(pattern, at)) || form.isSecret(here)) return OMITTED
      if (isFile(value) || isComputed(here)) return OMITTED
      const inner = (part: unknown, key: Segment) => strip(part, [...at, key], [...around, value])

      if (isList(value) && !around.includes(value)) {
        const rows = Array.from(value, inner)
        // A list of files goes whole. In any other, the rows keep their places.
        if (rows.length && rows.every((row) => row === OMITTED)) return OMITTED
        return rows.map((row) => (row === OMITTED ? undefined : row))
      }
      if (isPlain(value) && !around.includes(value)) {
        const entries = Object.entries(value).map(([key, part]) => [key, inner(part, key)])
        return Object.fromEntries(entries.filter(([, part]) => part !== OMITTED))
      }
      const isPrimitive = Object(value) !== value && typeof value !== 'symbol'
      if (isPrimitive || value instanceof Date || value === REMOVE) return value
      onOdd?.(here)
      return OMITTED
    }
    return strip(whole, parsePath(path), [])
  }
}
