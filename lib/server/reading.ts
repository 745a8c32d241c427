import type { Segment } from '../core/data/path.js'
import { copyFor, isList, isPlain, own } from '../core/data/value.js'
import type { Fault } from './convert.js'
import type { Settings } from './options.js'
import type { Doubts } from './source.js'
import type { Tally } from './tally.js'

/** What a body says of one value, given the current one. */
export type Reading = Leaf | Fields | Rows

export interface Leaf {
  readonly kind: 'leaf'
  readonly path: string
  /** `undefined` where the current value stays. */
  readonly value?: unknown
  /** What to show again, if anything. */
  readonly shown?: unknown
  readonly fault?: Fault
}

export interface Fields {
  readonly kind: 'fields'
  readonly fields: readonly (readonly [Segment, Reading])[]
}

export interface Rows {
  readonly kind: 'rows'
  /** Nothing for a row of which nothing was posted. */
  readonly rows: readonly (Reading | undefined)[]
  /** Each row's current index, or `null` for a new one. Nothing if every row stays where it is. */
  readonly order?: readonly (number | null)[]
  /** It adds far more rows than were posted, so that showing it again would dwarf the body. */
  readonly sparse: boolean
}

/** Where a reading is made. */
export interface Site {
  readonly at: readonly Segment[]
  readonly path: string
  readonly current: unknown
  /** The same field in other rows, which tells the type where `current` does not. */
  readonly peers: readonly unknown[]
  /** It is inside something new, so that a blank is a value and not a field left alone. */
  readonly fresh: boolean
}

/** What holds for a whole body. */
export interface Reader {
  readonly settings: Settings
  readonly tally: Tally
  readonly typed: boolean
  readonly doubts: Doubts
  isLocked(at: readonly Segment[]): boolean
  /** How many rows have been added, and of how many of those nothing was posted. */
  slots: number
  gaps: number
}

/** The value with the reading applied. What did not change keeps its identity. */
export function dataOf(reading: Reading | undefined, current: unknown): unknown {
  if (!reading) return current
  if (reading.kind === 'leaf') return reading.value === undefined ? current : reading.value
  if (reading.kind === 'rows') {
    const { order } = reading
    const rows = reading.rows.map((row, i) =>
      dataOf(row, own(current, order ? (order[i] ?? -1) : i)),
    )
    const kept = isList(current) && !order && rows.every((row, i) => Object.is(row, current[i]))
    return kept ? current : rows
  }
  let copy
  for (const [key, field] of reading.fields) {
    const value = dataOf(field, own(current, key))
    if (!Object.is(value, own(current, key))) (copy ??= copyFor(current, ''))[key] = value
  }
  return copy ?? current
}

/** What was posted and may go back to the browser. `{}` stands for a row with nothing to show. */
export function valuesOf(reading: Reading | undefined): unknown {
  if (!reading || reading.kind === 'leaf') return reading?.shown
  if (reading.kind === 'rows') {
    if (reading.sparse) return undefined
    return reading.rows.map(valuesOf).map((row) => (row === undefined ? {} : row))
  }
  let values: Record<Segment, unknown> | undefined
  for (const [key, field] of reading.fields) {
    const value = valuesOf(field)
    if (value !== undefined) (values ??= {})[key] = value
  }
  return values
}

/** In the order in which they were posted, which is that of the page. */
export function leavesOf(reading: Reading | undefined, leaves: Leaf[] = []): Leaf[] {
  if (reading?.kind === 'leaf') leaves.push(reading)
  if (reading?.kind === 'rows') for (const row of reading.rows) leavesOf(row, leaves)
  if (reading?.kind === 'fields') for (const [, field] of reading.fields) leavesOf(field, leaves)
  return leaves
}

/** Whether a value is only what JSON can hold. */
export function isPlainData(value: unknown): boolean {
  if (isList(value) || isPlain(value)) return Object.values(value).every(isPlainData)
  return value === null || Number.isFinite(value) || /^(string|boolean)$/.test(typeof value)
}
