import type { Segment } from '../core/data/path.js'
import type { Errors } from '../core/index.js'
import { assertKnown } from '../core/options.js'
import { readBody } from './body.js'
import type { AnyRowKeys, AnyTypes, CheckedOptions, Unchecked } from './checked-options.js'
import { Refusal } from './limits.js'
import { PARSE_OPTIONS, settingsOf, type ParseOptions } from './options.js'
import { read } from './read.js'
import { dataOf, leavesOf, valuesOf, type Reading } from './reading.js'
import { reportedErrors } from './reported-errors.js'
import { Tally } from './tally.js'
import { word } from './word.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

interface Answer {
  /** The first message at each path, in the order of the body. `''` is the whole form. */
  readonly errors: Errors
  /** What was posted, as plain data to show again: without files, secrets and locked fields. */
  readonly values: Record<string, any>
}

/** `errors` and `values` are safe to send to the browser. `data` holds all of `current`. */
export type SubmissionResult<Data = any> =
  | (Answer & { readonly ok: true; readonly data: Data })
  | (Answer & { readonly ok: false; readonly data?: undefined })

/** Reads a body against `current`. Only bad options throw. */
export function parse(
  body: unknown,
  options: ParseOptions,
  isLocked: (at: readonly Segment[]) => boolean,
) {
  const settings = settingsOf(options)
  const { current } = settings
  const errors = new Map<string, string>()
  let reading: Reading | undefined
  const tally = new Tally(settings)
  try {
    const { root, typed, doubts } = readBody(body, tally)
    const site = { at: [], path: '', current, peers: [], fresh: !Object.keys(current).length }
    reading = read({ settings, tally, typed, doubts, isLocked, slots: 0, gaps: 0 }, site, root)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    errors.set('', word(options.messages, '', error))
  }
  const leaves = leavesOf(reading)
  for (const { path, fault, shown } of leaves) {
    if (fault) errors.set(path, word(options.messages, path, fault, shown))
  }
  const values = (valuesOf(reading) ?? {}) as Answer['values']
  return { current, reading, leaves, errors, values, tally, refused: !reading && errors.size > 0 }
}

/**
 * Reads a `FormData`, a `URLSearchParams`, parsed JSON or the request of Express or Fastify as the
 * data that the page held. It runs no stage, so it protects nothing: for that, use `processSubmission`.
 *
 * @example
 * const { ok, data } = parseFormData(await request.formData(), { types: { age: 'number' } })
 */
export function parseFormData<
  Data = any,
  Shape = any,
  const Types extends AnyTypes = AnyTypes,
  const RowKeys extends AnyRowKeys = AnyRowKeys,
>(
  body: unknown,
  options?: Unchecked<ParseOptions<Data>> & CheckedOptions<Data, Shape, Types, RowKeys>,
): SubmissionResult<Data>
export function parseFormData(
  body: unknown,
  options: Unchecked<ParseOptions> = {},
): SubmissionResult {
  assertKnown('parseFormData', options, PARSE_OPTIONS)
  const { current, reading, errors, values, tally } = parse(body, options, () => false)
  return errors.size
    ? { ok: false, errors: reportedErrors(errors, tally), values }
    : { ok: true, data: dataOf(reading, current), errors: {}, values }
}
