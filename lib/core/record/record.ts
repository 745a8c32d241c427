import { idOf } from '../data/rows.js'
import { assertData, own, same } from '../data/value.js'
import type { Copy } from '../merge/copy.js'
import type { Merge, Role } from '../merge/merge.js'
import type { Engine } from '../pipeline/engine.js'
import type { Send } from '../state/saved-record.js'
import { read } from '../store/slot.js'
import { hasPostponedNews, mergeIn, takeNews } from './apply.js'
import { baselineCopy, committedCopy } from './copies.js'
import { load } from './load.js'

/** A record's id, if it has one yet. */
export function recordIdOf({ options: { recordKey = 'id' } }: Engine, record: unknown) {
  return recordKey !== null && own(record, recordKey) === 0 ? undefined : idOf(record, recordKey)
}

/** Whether `next` is another record than the one that the form has been editing. */
export function isAnotherRecord(engine: Engine, previous: unknown, next: unknown): boolean {
  const { root, record } = engine
  const id = recordIdOf(engine, next)
  const idsOf = (...records: unknown[]) => records.map((it) => recordIdOf(engine, it))
  const known = idsOf(previous, root.initial)
  const ids = [...known, ...idsOf(read(root), ...record.sends.map(({ data }) => data.value))]
  return !!id && known.some(Boolean) && !ids.includes(id)
}

/** Follows the `record` prop. Returns a function to call with each new one. */
export function followRecord(engine: Engine, previous: object | undefined) {
  return (record: object | undefined) => {
    if (!record || same(previous, record)) return
    assertData(record, 'The record prop')
    const before = previous
    previous = record
    engine.record.setStatus('loaded')
    if (isAnotherRecord(engine, before, record)) load(engine, record, 'load', true)
    else mergeRecord(engine, record, { mayBeStale: true })
  }
}

const roleOf = ({ draft, succeeded }: Send): Role =>
  draft ? 'draft' : succeeded ? 'sent' : 'sending'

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
        const differsFromNext = (i: number) => !same(updated[i]!.value, updated[i + 1]!.value)
        record.setOlder(updated.slice(0, saved.length - 1).filter((_, i) => differsFromNext(i)))
        sends.forEach((send, i) => record.updateSend(send, { expected: updated[saved.length + i] }))
        record.dropSends(({ succeeded }, i) => succeeded && !differsFromNext(saved.length + i - 1))
      },
    }
  })
}

/** What the server is believed to hold before `send`, or else after the last one. */
function expectedBefore({ record, root }: Engine, send?: Send): Copy {
  const index = send ? record.sends.indexOf(send) : record.sends.length
  return record.sends[index - 1]?.expected ?? baselineCopy(root)
}

export const startSend = (engine: Engine, draft: boolean) =>
  engine.record.addSend(committedCopy(engine, engine.root), expectedBefore(engine), draft)

/** What a failed submit sent is an edit again, even where news has taken its place meanwhile. */
export function failSend(engine: Engine, send: Send) {
  const { record, root } = engine
  const forget = () => record.dropSends((other) => other === send)
  if (send.expected === send.data && !hasPostponedNews(engine)) return forget()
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
    if (index < 0 && !same(baseline.value, base.value)) return
    return {
      base,
      theirs,
      baseline: theirs,
      accept() {
        const earlier = record.sends.slice(0, Math.max(0, index)).map(({ expected }) => expected)
        record.setOlder(record.status === 'none' ? [] : [...record.older, baseline, ...earlier])
        record.dropSends((_, i) => i <= index)
      },
    }
  })
}
