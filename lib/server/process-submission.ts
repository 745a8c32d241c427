import { covers, formatPath, parsePath, type Segment } from '../core/data/path.js'
import { getPath } from '../core/data/value.js'
import { assertStage, RequestHandle } from '../core/host.js'
import type { FormOptions, Stage } from '../core/index.js'
import { assertKnown } from '../core/options.js'
import type { AnyRowKeys, AnyTypes, CheckedOptions, Unchecked } from './checked-options.js'
import { computedBy, withoutComputed } from './computed.js'
import { PARSE_OPTIONS, type ParseOptions } from './options.js'
import { parse, type SubmissionResult } from './parse-form-data.js'
import { ration } from './ration.js'
import type { Leaf } from './reading.js'
import { reportedErrors } from './reported-errors.js'
import { runStages } from './run-stages.js'
import { word } from './word.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The options of `processSubmission`. */
export interface SubmissionOptions<Data = any>
  extends ParseOptions<Data>, Pick<FormOptions, 'onError'> {
  /** The stages that the page uses, innermost first. */
  use?: readonly Stage[]
}

function locksOf(stages: readonly Stage[]) {
  const locking = stages.flatMap((stage) =>
    stage.locks ? { stage, scope: parsePath(stage.scope ?? '') } : [],
  )
  return (at: readonly Segment[]) =>
    locking.some(
      ({ stage, scope }) => covers(scope, at) && stage.locks!(formatPath(at.slice(scope.length))),
    )
}

/** Without JavaScript, this is the order of an `ErrorSummary`. */
function inBodyOrder(errors: ReadonlyMap<string, string>, leaves: readonly Leaf[]) {
  const paths = new Set(['', ...leaves.map(({ path }) => path), ...errors.keys()])
  return [...paths].flatMap((path) =>
    errors.has(path) ? [[path, errors.get(path)!] as const] : [],
  )
}

const INVALID = { code: 'invalid', message: 'This field is not valid' }

/** A shorter value is part of a message by chance. */
const SHORTEST_LEAK = 4

/** Finds a message that quotes a value which is kept out of `values`, as some schemas' messages do. */
function leakFinder(current: object, leaves: readonly Leaf[]) {
  let posted: Map<string, Leaf> | undefined
  return (path: string, message: string) => {
    const leaf = (posted ??= new Map(leaves.map((leaf) => [leaf.path, leaf]))).get(path)
    const value = leaf?.value ?? getPath(current, path)
    if (leaf?.shown !== undefined || !/^(string|number|bigint)$/.test(typeof value)) return false
    return `${value}`.length >= SHORTEST_LEAK && message.includes(`${value}`)
  }
}

/** Stands in for the cause of a refusal that named none. */
const REFUSED = { code: 'error', message: 'This could not be checked. Try again.' }

/**
 * Applies a `FormData`, a `URLSearchParams`, parsed JSON or the request of Express or Fastify to
 * `current` as one change through the stages, and checks the result as at submit. No body makes it
 * reject; only bad options do.
 *
 * @example
 * const result = await processSubmission(await request.formData(), { current: user, use: stages })
 * if (result.ok) await save(result.data)
 */
export function processSubmission<
  Data = any,
  Output = Data,
  Shape = any,
  const Types extends AnyTypes = AnyTypes,
  const RowKeys extends AnyRowKeys = AnyRowKeys,
>(
  body: unknown,
  options?: Unchecked<SubmissionOptions<Data>> & CheckedOptions<Data, Shape, Types, RowKeys>,
): Promise<SubmissionResult<Output>>
export async function processSubmission(
  body: unknown,
  given: Unchecked<SubmissionOptions> = {},
): Promise<SubmissionResult> {
  const options: SubmissionOptions = given
  assertKnown('processSubmission', options, [...PARSE_OPTIONS, 'use', 'onError'])
  const { use = [], messages, onError } = options
  use.forEach((stage, i) => assertStage(stage, `use[${i}]`))
  const computed = computedBy(use)
  const { current, reading, leaves, errors, values, tally, refused } = parse(
    body,
    // What is posted at a computed path is dropped as it is read.
    computed.length
      ? {
          ...options,
          current: withoutComputed(options.current, computed),
          ignore: [...(options.ignore ?? []), ...computed],
        }
      : options,
    locksOf(use),
  )
  const { limit, refusal } = ration(tally)
  const request = new RequestHandle({ initialData: current, use: limit(use), messages, onError })
  const { data, errors: found } = refused ? { errors: [] } : await runStages(request, reading)
  if (refusal()) return { ok: false, errors: { '': word(messages, '', refusal()!) }, values: {} }
  const leaks = leakFinder(current, leaves)
  for (const [path, message] of found) {
    if (errors.has(path)) continue
    errors.set(path, leaks(path, message) ? word(messages, path, INVALID) : message)
  }
  if (data && !errors.size) return { ok: true, data, errors: {}, values }
  if (!errors.size) errors.set('', word(messages, '', REFUSED))
  return { ok: false, errors: reportedErrors(inBodyOrder(errors, leaves), tally), values }
}
