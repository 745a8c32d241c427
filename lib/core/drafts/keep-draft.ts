import { Subscription } from 'rxjs'
import { isList, same } from '../data/value.js'
import type { Form } from '../form/form.js'
import { insideOf } from '../form/inside.js'
import { isBeneath, overlap } from '../history/paths.js'
import type { FormEvent } from '../pipeline/events.js'
import { editsOf, outermostFirst, shownIn } from './edits.js'
import type { DraftEntry } from './format.js'
import { restore } from './restore.js'
import { openShelf, type DraftStorage } from './shelf.js'
import { OMITTED, stripper } from './storable.js'

export interface DraftOptions {
  /** The storage key. Put the user's and the record's ids in it. */
  key: string
  /** Give a function, such as `() => localStorage`, where merely reading the storage may throw. */
  storage: DraftStorage | (() => DraftStorage)
  /** Patterns never to store, besides files, passwords and `secret` fields. */
  exclude?: readonly string[]
  /** Milliseconds from an edit to its saving. The default is 300. */
  wait?: number
  /** Hears that a stored draft is being brought back. */
  onRestore?(paths: readonly string[]): void
  /** The default is the form's `onError`. */
  onError?(error: Error): void
}

export interface Draft {
  /** Saves now what is waiting to be saved. */
  flush(): void
  /** Removes the stored draft, even an unreadable one. The form keeps its data. */
  clear(): void
  /** Flushes, and saves no more. */
  stop(): void
}

/**
 * Restores a form's draft, and from then on saves its edits. Call it once the fields have mounted.
 *
 * @example
 * const draft = keepDraft(form, { key: 'order', storage: () => localStorage })
 */
export function keepDraft<Data, Output>(handle: Form<Data, Output>, options: DraftOptions): Draft {
  const form = handle as Form
  const { reportError } = insideOf(form)
  const { key, storage, exclude = [], wait = 300, onRestore, onError = reportError } = options
  if (typeof key !== 'string' || !key || !storage) {
    throw new TypeError(
      `A draft needs a key and a storage: { key: 'order', storage: localStorage }.`,
    )
  }
  const reported = new Set<string>()
  const report = (message: string, cause?: unknown) => {
    if (reported.size < reported.add(message).size) onError(new Error(message, { cause }))
  }
  const lose = (path: string, reason: string) => report(`The draft "${key}" ${reason}: "${path}".`)
  const shelf = openShelf(key, typeof storage === 'function' ? storage : () => storage, report)
  const strip = stripper(form, exclude)

  /** What the storage should hold, and the part of it that is not back in the form yet. */
  let draft: readonly DraftEntry[] = []
  let due = new Map<string, DraftEntry>()
  /** The lists that were set whole. */
  const lists = new Set<string>()
  let timer: ReturnType<typeof setTimeout> | undefined
  /** Edits: in this turn, since the submit began, and since the first restore. */
  let [edited, editedInSubmit, untouched] = [false, false, true]
  let unsaved = false

  function flush() {
    clearTimeout(timer)
    timer = undefined
    if (!unsaved) return
    // Stripped only now, by when a new row's password field has mounted and made itself known.
    const odd = (path: string) => lose(path, 'cannot hold a class instance')
    const entries = draft.map((it) => ({ ...it, value: strip(it.path, it.value, odd) }))
    unsaved = !shelf.write(entries.filter(({ value }) => value !== OMITTED))
  }

  function keep(entries: readonly DraftEntry[]) {
    draft = entries
    unsaved = true
    timer ??= setTimeout(flush, wait)
  }

  function bringBack(entries: readonly DraftEntry[]) {
    const { changed } = form.state
    const shown = shownIn(form)
    due.clear()
    due = new Map()
    for (const entry of outermostFirst(entries)) {
      const { path } = entry
      const value = strip(path, entry.value)
      if (isList(value)) lists.add(path)
      if (value === OMITTED || same(strip(path, shown(path).value), value)) continue
      const lostList = changed.some((edit) => isBeneath(edit, path))
      if (lostList) lose(path, 'gave way to a newer edit')
      if (!changed.some((edit) => overlap(edit, path))) due.set(path, { ...entry, value })
    }
    if (!due.size) return
    const paths = [...due.keys()]
    void restore(form, due, strip, (path) => lose(path, 'has a value that the form refused'))
    onRestore?.(paths)
  }

  function forget(paths: readonly string[]) {
    for (const path of due.keys()) {
      if (paths.some((other) => other === path || isBeneath(path, other))) due.delete(path)
    }
  }

  function hear({ outcome, source, paths, data, stage }: FormEvent) {
    if (stage !== undefined) return
    if (outcome === 'submitted') {
      if (editedInSubmit) return
      due.clear()
      edited = false
      keep([])
      return flush()
    }
    if (source === 'load') return hearLoad()
    if (outcome === 'started' && source !== 'history') {
      untouched = false
      // A submit proposes held text once more, which is no new edit.
      const isNew = (path: string) =>
        !draft.some((e) => e.path === path && same(e.value, data[path]))
      editedInSubmit ||= source === 'input' && paths.some(isNew)
    }
    if (source === 'reset') {
      untouched = false
      if (!form.state.dirty) due.clear()
    }
    // A change that is blocked takes nothing's place.
    const stands = outcome === 'committed' || outcome === 'failed'
    if (source !== 'history' && stands) forget(paths)
    for (const path of paths) if (isList(data[path])) lists.add(path)
    edited = true
  }

  /** A load is not the person's doing, so it takes from the draft only what it has made true. */
  function hearLoad() {
    const shown = shownIn(form)
    const { changed } = form.state
    const isLive = ({ path }: DraftEntry) => changed.some((edit) => overlap(edit, path))
    if (draft.length) keep(draft.filter((e) => isLive(e) || !same(shown(e.path).value, e.value)))
    // The record has arrived after the form, and swept the draft away.
    if (untouched && !draft.every(isLive)) {
      untouched = false
      const swept = draft.filter((entry) => !isLive(entry))
      void Promise.resolve().then(
        () => subscription.closed || bringBack([...swept, ...due.values()]),
      )
    }
  }

  function collect() {
    if (editedInSubmit && !form.state.submitting) editedInSubmit = false
    if (!edited) return
    edited = false
    const edits = editsOf(form, lists).filter(({ path }) => !due.has(path))
    keep(outermostFirst([...due.values(), ...edits]))
  }

  const subscription = new Subscription(form.subscribe(collect))
  subscription.add(form.events$.subscribe(hear))
  bringBack((draft = shelf.read() ?? []))
  // What was typed before this call is worth keeping too.
  if (form.state.dirty) edited = true
  collect()

  return {
    flush,
    clear() {
      due.clear()
      draft = []
      unsaved = false
      shelf.clear()
    },
    stop() {
      subscription.unsubscribe()
      flush()
      due.clear()
    },
  }
}
