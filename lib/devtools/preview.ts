import { REMOVE, type Segment } from '../core/index.js'
import { childOf, isContainer, MASK, type IsSecret } from './mask.js'

const MAX_TEXT = 120
const MAX_ITEMS = 8
const MAX_LEVELS = 3

/** A value as one bounded line of text, with its secrets masked. */
export function preview(
  value: unknown,
  at: readonly Segment[],
  isSecret: IsSecret,
  level = 0,
): string {
  if (value === REMOVE) return '(removed)'
  if (isSecret(at)) return MASK
  if (!isContainer(value)) return previewLeaf(value)

  const keys = Object.keys(value).filter((key) => key !== '__proto__')
  const shown = level < MAX_LEVELS && at.length < 64 ? keys.slice(0, MAX_ITEMS) : []
  const parts = shown.map((key) => {
    const text = preview(value[key], childOf(at, value, key), isSecret, level + 1)
    return Array.isArray(value) ? text : `${key}: ${text}`
  })
  if (shown.length < keys.length) parts.push(`… ${keys.length - shown.length} more`)
  return Array.isArray(value) ? `[${parts.join(', ')}]` : `{${parts.join(', ')}}`
}

function previewLeaf(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, MAX_TEXT)) + (value.length > MAX_TEXT ? '…' : '')
  }
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'function'
  if (typeof value !== 'object' || !value) return String(value)
  if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`
  const kind = value.constructor?.name || 'Object'
  return kind === 'File' ? `File(${(value as File).name})` : kind
}

export const duration = (ms: number) =>
  ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`
