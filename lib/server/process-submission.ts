import { covers, formatPath, parsePath, type Segment } from '../core/data/path.js'
import { BLOCKED, check } from '../core/form/check.js'
import { createForm, engineOf } from '../core/form/create-form.js'
import type { FormOptions } from '../core/form/form.js'
import { send } from '../core/form/update.js'
import type { Stage } from '../core/pipeline/stage.js'
import { entriesOf } from './entries.js'
import { settingsOf, type ParseOptions } from './options.js'
import { parse, word, type SubmissionResult } from './parse-form-data.js'
import type { Leaf } from './reading.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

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
  return Object.fromEntries(
    [...paths].flatMap((path) => (errors.has(path) ? [[path, errors.get(path)!]] : [])),
  )
}

/** Stands in for the cause of a refusal that named none. */
const REFUSED = { code: 'error', message: 'This could not be checked. Try again.' }

/**
 * Applies a `FormData`, a `URLSearchParams` or parsed JSON to `current` as one change through the
 * stages, and checks the result as at submit. No body makes it reject; only bad options do.
 *
 * @example
 * const result = await processSubmission(await request.formData(), { current: user, use: stages })
 * if (result.ok) await save(result.data)
 */
export async function processSubmission<Data = any, Output = Data>(
  body: unknown,
  options: SubmissionOptions<Data> = {},
): Promise<SubmissionResult<Output>> {
  const { use = [], messages, onError } = options
  const form = createForm({ initialData: settingsOf(options).current, use, messages, onError })
  const { reading, leaves, errors, values, refused } = parse(body, options, locksOf(use))
  const note = (path: string, message: string) => errors.has(path) || errors.set(path, message)
  const failure = (): SubmissionResult => {
    if (!errors.size) note('', word(messages, '', REFUSED))
    return { ok: false, errors: inBodyOrder(errors, leaves), values }
  }
  if (refused) return failure()

  const engine = engineOf(form)
  engine.hurry = 1
  // A blocked change takes back its errors, and its order of rows. The events still have both.
  const heard = new Map<string, string>()
  let blocked = false
  const listening = form.events$.subscribe(({ stage, outcome, paths, errors: said = {} }) => {
    if (stage === undefined || (outcome !== 'failed' && outcome !== 'blocked')) return
    const explained = Object.entries(said)
    for (const [path, message] of explained) if (!heard.has(path)) heard.set(path, message)
    if (outcome !== 'blocked') return
    blocked = true
    for (const path of explained.length ? [] : paths) heard.set(path, word(messages, path, BLOCKED))
  })
  const outcome = await send(engine, engine.ground, 'server', (_, time) =>
    entriesOf(engine.root, reading, time),
  )
  await form.settled()

  // After a block or a throw the data is the old one, and checking it would blame the wrong fields.
  const thrown = engine.claims.within(engine.root).some((claim) => claim.thrown)
  let data
  if (!blocked && !thrown && outcome !== 'blocked') {
    const before = form.errors
    data = await check(engine, [engine.root])
    for (const path of Object.keys(form.errors)) {
      if (Object.hasOwn(before, path)) note(path, before[path]!)
    }
  }
  listening.unsubscribe()
  for (const [path, message] of blocked ? heard : Object.entries(form.errors)) note(path, message)

  // What is still held, or failed with no word from any stage, is not in the data.
  const held = engine.claims.within(engine.root).length > 0
  if (!data || errors.size || held || (outcome !== 'committed' && !heard.size)) return failure()
  return { ok: true, data: data as Output, errors: {}, values }
}
