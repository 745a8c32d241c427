import type { Verdicts } from '../contract/stage.js'
import { group } from '../data/rows.js'
import { isContainer, isList, isPlain, REMOVE } from '../data/value.js'
import { toIssues, type IssueInput } from '../issue.js'
import { nameOf } from '../state/stage-tree.js'
import { assertReachable } from '../store/assert.js'
import { lineage, type Slot } from '../store/slot.js'
import { toEntries } from '../store/to-entries.js'
import { warnOfMissingField } from '../warnings/missing-field.js'
import { indexOfPath, slotFor, type Call } from './call.js'
import { checkedBy, type Part } from './change.js'
import { rejoin } from './fields.js'
import { holdWithRemovals } from './removals.js'
import { isOutdated } from './uncommitted.js'

declare const process: { env: { NODE_ENV?: string } }

/** One call of `update`, `fail`, `warn` or `block`, or a throw. */
export type Reply = readonly [kind: 'update' | 'fail' | 'warn' | 'block' | 'throw', said?: unknown]

type Issues = Map<Slot, IssueInput[]>

/** All that a stage said in one synchronous run. */
export interface Answer {
  readonly call: Call
  passed: readonly Part[]
  held: readonly Part[]
  readonly errors: Issues
  readonly warnings: Issues
  /** If the stage blocked, the slots that it named as at fault. */
  blocked?: readonly Slot[]
  thrown?: boolean
  /** False while the stage has only warned, or cleared errors. */
  decided?: boolean
}

export class TimeoutError extends Error {}

export const blankAnswer = (call: Call): Answer => ({
  call,
  passed: [],
  held: [],
  errors: new Map(),
  warnings: new Map(),
})

/** What a stage said. If it threw, or said something senseless, it has failed the whole change. */
export function readAnswer(call: Call, replies: readonly Reply[]): Answer {
  try {
    return interpret(call, replies)
  } catch (cause) {
    return failure(call, cause)
  }
}

export function failure(call: Call, cause: unknown): Answer {
  call.engine.scheduler.reportError(cause)
  try {
    if (process.env.NODE_ENV !== 'production') warnOfMissingField(call.node, call.data, cause)
  } catch {
    // There is no `process`.
  }
  const issue =
    cause instanceof TimeoutError
      ? { code: 'timeout', message: 'Checking this took too long. Try again.' }
      : { code: 'error', message: 'This could not be checked. Try again.' }
  const answer = blankAnswer(call)
  const slots = checkedBy(call.change) ? [call.node.scope] : call.asked.map(({ slot }) => slot)
  for (const slot of slots) answer.errors.set(slot, [issue])
  return { ...answer, held: withRest(call, call.asked), thrown: true, decided: true }
}

/** What a stage was not shown shares the fate of what it was. A piece is part of that rest. */
const withRest = ({ rest }: Call, asked: Call['asked']) => [
  ...asked.filter(({ of }) => !of),
  ...rest,
]

function slotsByAncestor(parts: readonly Part[]) {
  const slots = new Map<Slot, Slot[]>()
  for (const { slot } of parts) for (const at of lineage(slot).slice(1)) group(slots, at, slot)
  return slots
}

/** The usual answer: the stage passes on just what it was given. Seeing that takes no look-up. */
function passesAsAsked({ paths, values, rest }: Call, replies: readonly Reply[]) {
  const [update, another] = replies.filter(([kind]) => kind === 'update')
  const said = update?.[1]
  if (another || rest.length || !isPlain(said)) return false
  return (
    Object.keys(said).length === paths.length &&
    paths.every((path, i) => Object.hasOwn(said, path) && Object.is(said[path], values[i]))
  )
}

function interpret(call: Call, replies: readonly Reply[]): Answer {
  const { engine, change, overlay, time, asked } = call
  const answer = blankAnswer(call)
  const passed = new Map<Slot, Part>()
  const altered = new Map<Slot, unknown>()
  const causes = new Map<Slot, Slot[]>()
  const passesAll = passesAsAsked(call, replies)
  let updated = false
  let failed = false

  for (const [kind, said] of replies) {
    if (kind === 'throw' || said instanceof Error) throw said
    if (kind === 'block') {
      answer.blocked = isList(said) ? said.map((path) => slotFor(call, path as string)) : []
      continue
    }
    if (!isPlain(said)) {
      const stage = `The stage "${nameOf(call.node)}"`
      throw new TypeError(`${stage} called ${kind}() with ${typeof said}. Pass { [path]: … }.`)
    }
    updated ||= kind === 'update'
    if (kind === 'update' && passesAll) continue
    let beside: Part[] | undefined
    for (const path of Object.keys(said)) {
      const value = said[path]
      const index = indexOfPath(call, path)
      const entry = asked[index]
      const slot = entry?.slot ?? slotFor(call, path)
      if (kind !== 'update') {
        const issues = kind === 'fail' ? answer.errors : answer.warnings
        const found = toIssues(value as Verdicts[string])
        issues.set(slot, issues.get(slot)?.concat(found) ?? found)
        failed ||= kind === 'fail' && found.length > 0
      } else if (entry && Object.is(value, call.values[index])) {
        altered.delete(slot)
        passed.set(slot, entry)
      } else if (entry || !isOutdated(engine.uncommitted, slot, change.seq, time)) {
        assertReachable(slot, overlay)
        altered.set(slot, value)
        if (entry || value !== REMOVE) continue
        beside ??= Object.keys(said).flatMap((key) => asked[indexOfPath(call, key)] ?? [])
        if (beside.length === 1) group(causes, slot, beside[0]!.slot)
      }
    }
  }

  answer.decided = updated || failed || !!answer.blocked
  if (answer.blocked) return answer
  if (passesAll) {
    answer.passed = asked
    return answer
  }

  let inside
  for (const entry of toEntries(altered, overlay, time, true)) {
    // A parent in place of an edit leaves alone the text that other stages have for its other fields.
    const standsFor =
      isContainer(entry.value) && (inside ??= slotsByAncestor(asked)).get(entry.slot)
    const follows = causes.get(entry.slot)
    if (follows) passed.set(entry.slot, { ...entry, follows })
    else passed.set(entry.slot, standsFor ? { ...entry, partial: true, standsFor } : entry)
  }
  const left = asked.filter(({ slot }) => !passed.has(slot) && !altered.has(slot))
  let rest: Part[] = []
  if (failed && left.length) {
    for (const piece of asked) if (piece.of) passed.delete(piece.slot)
    answer.held = holdWithRemovals(withRest(call, left), passed)
    // Those values stay for now, so what was said of their absence does not hold.
    for (const { slot } of answer.held.flatMap(({ removals = [] }) => removals)) {
      answer.errors.delete(slot)
      answer.warnings.delete(slot)
    }
  } else if (passed.size || !asked.length) {
    rest = rejoin(call, passed)
  }
  const inOrder = asked.flatMap(({ slot }) => passed.get(slot) ?? [])
  const others = rest.filter(({ slot }) => !passed.has(slot))
  answer.passed = [...new Set([...inOrder, ...others, ...passed.values()])]
  return answer
}
