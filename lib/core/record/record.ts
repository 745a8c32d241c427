import { idOf } from '../data/rows.js'
import { assertData, own, same } from '../data/value.js'
import { load, type Bypass } from '../form/load.js'
import type { Copy } from '../merge/copy.js'
import type { Merge, Role } from '../merge/merge.js'
import type { Engine } from '../pipeline/engine.js'
import { read } from '../store/slot.js'
import { mergeIn, takeNews } from './apply.js'
import { baselineCopy, committedCopy } from './copies.js'
import type { Send } from './state.js'

/** Bounds the memory of a form whose record never catches up with its saves. */
const MAX_VERSIONS = 20

/** A record's id, if it has one yet. */
export function recordIdOf({ options: { recordKey = 'id' } }: Engine, record: unknown) {
  return recordKey !== null && own(record, recordKey) === 0 ? undefined : idOf(record, recordKey)
}

/** Whether `next` is another record than the one that the form has been editing. */
export function isAnotherRecord(engine: Engine, previous: unknown, next: unknown): boolean {
  const { root, record } = engine
  const id = recordIdOf(engine, next)
  const known = [previous, root.initial].map((copy) => recordIdOf(engine, copy))
  const own = [read(root), ...record.sends.map(({ data }) => data.value)]
  const ids = [...known, ...own.map((copy) => recordIdOf(engine, copy))]
  return id !== undefined && known.some((old) => old !== undefined) && !ids.includes(id)
}

/** Loads a record whole, and lets nothing of the last one reach it. */
export function switchRecord(engine: Engine, data: object, source: Bypass) {
  load(engine, data, source, () => {
    engine.record.switches++
    engine.submission = { count: 0 }
  })
}

/** Follows the `record` prop. Returns a function to call with each new one. */
export function followRecord(engine: Engine, previous: object | undefined) {
  return (record: object | undefined) => {
    if (!record || same(previous, record)) return
    assertData(record, 'The record prop')
    const before = previous
    previous = record
    engine.record.status = 'loaded'
    if (isAnotherRecord(engine, before, record)) switchRecord(engine, record, 'load')
    else mergeRecord(engine, record, { mayBeStale: true })
  }
}

const roleOf = ({ draft, done }: Send): Role => (draft ? 'draft' : done ? 'sent' : 'sending')

/**
 * Merges a new copy of the record with the person's edits. If it `mayBeStale`, it may have been
 * fetched before the last `saved()`.
 */
export function mergeRecord(engine: Engine, data: object, { mayBeStale = false } = {}) {
  const { record, root } = engine
  takeNews(engine, 'load', () => {
    const { sends } = record
    const saved = [...(mayBeStale ? record.older : []), baselineCopy(root)]
    const versions = [...saved, ...sends.map(({ expected }) => expected)]
    // Each version gets the news of the one before it.
    const updated: Copy[] = [{ value: data }]
    const steps: Merge[] = []
    for (let i = 1; i < versions.length; i++) {
      const send = sends[i - saved.length]
      const role = send ? roleOf(send) : 'sent'
      const step = mergeIn(engine, versions[i - 1]!, versions[i]!, updated[i - 1]!, role)
      updated[i - 1] = step.theirs
      updated.push(step.merged)
      steps.push(step)
    }
    const baseline = updated[saved.length - 1]!
    return {
      base: versions.at(-1)!,
      theirs: updated.at(-1)!,
      baseline,
      steps,
      accept() {
        const differsFromNext = (copy: Copy, i: number) => !same(copy.value, updated[i + 1]!.value)
        record.older = updated.slice(0, saved.length - 1).filter(differsFromNext)
        sends.forEach((send, i) => (send.expected = updated[saved.length + i]!))
        record.sends = sends.filter(
          ({ done }, i) =>
            !done || differsFromNext(updated[saved.length + i - 1]!, saved.length + i - 1),
        )
      },
    }
  })
}

/** What the server is believed to hold before `send`, or else after the last one. */
export function expectedBefore({ record, root }: Engine, send?: Send): Copy {
  const index = send ? record.sends.indexOf(send) : record.sends.length
  return record.sends[index - 1]?.expected ?? baselineCopy(root)
}

export function startSend(engine: Engine, draft: boolean): Send {
  const { record, root } = engine
  const data = committedCopy(root)
  const send = { draft, data, before: expectedBefore(engine), expected: data, done: false }
  record.sends = [...record.sends.slice(1 - MAX_VERSIONS), send]
  return send
}

/** What a failed submit sent is an edit again, even where news has taken its place meanwhile. */
export function failSend(engine: Engine, send: Send) {
  const { record, root } = engine
  const forget = () => (record.sends = record.sends.filter((other) => other !== send))
  if (send.expected === send.data && !record.postponed.length) return void forget()
  takeNews(engine, 'load', () => {
    if (!record.sends.includes(send)) return
    const unsent = mergeIn(engine, send.before, send.data, expectedBefore(engine, send))
    const baseline = baselineCopy(root)
    return { base: send.expected, theirs: unsent.merged, baseline, steps: [unsent], accept: forget }
  })
}

/** Makes the server's answer to a submit the baseline or, without one, what the submit sent. */
export function markSaved(engine: Engine, send: Send, answer?: object) {
  const { record, root } = engine
  if (answer != null) assertData(answer, 'The record given to saved()')
  takeNews(engine, 'load', () => {
    const [base, baseline] = [send.expected, baselineCopy(root)]
    const before = expectedBefore(engine, send)
    const theirs = answer
      ? mergeIn(engine, before, base, { value: answer }, 'answered').theirs
      : base
    const index = record.sends.indexOf(send)
    const later = record.sends.slice(index + 1)
    if (index < 0 && !same(baseline.value, base.value)) return
    return {
      base,
      theirs,
      baseline: theirs,
      accept() {
        const earlier = record.sends.slice(0, Math.max(0, index)).map(({ expected }) => expected)
        const older = [...record.older, baseline, ...earlier]
        // The first stays, as the next `record` is compared with it.
        older.splice(1, older.length - MAX_VERSIONS)
        record.older = record.status === 'none' ? [] : older
        record.sends = later
      },
    }
  })
}
