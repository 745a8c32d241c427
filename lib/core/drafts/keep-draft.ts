import { Subscription } from 'rxjs'
import type { Form } from '../contract/form.js'
import { observerOf } from '../handles/observer.js'
import { Contents } from './contents.js'
import type { RecordId } from './format.js'
import { openShelf, type DraftStorage } from './shelf.js'
import { OMITTED, stripper } from './storable.js'

/** The options of `keepDraft`. */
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

/** What `keepDraft` returns, to control the saving of the draft. */
export interface Draft {
  /** Saves now what is waiting to be saved. */
  flush(): void
  /** Removes the stored draft, even an unreadable one. The form keeps its data. */
  clear(): void
  /** Flushes, and saves no more. */
  stop(): void
}

/** The key and the record of the draft that each form last opened. */
const lastOpened = /* @__PURE__ */ new WeakMap<object, { key: string; record: RecordId }>()

/**
 * Restores a form's draft, and from then on saves its edits. Call it once the fields have mounted.
 *
 * @example
 * const draft = keepDraft(form, { key: 'order', storage: () => localStorage })
 */
export function keepDraft<Data, Output>(handle: Form<Data, Output>, options: DraftOptions): Draft {
  const form = handle as Form
  const observer = observerOf(form)
  const {
    key,
    storage,
    exclude = [],
    wait = 300,
    onRestore,
    onError = observer.reportError,
  } = options
  if (typeof key !== 'string' || !key || !storage) {
    throw new TypeError(
      `A draft needs a key and a storage: { key: 'order', storage: localStorage }.`,
    )
  }
  const reported = new Set<string>()
  const report = (message: string, cause?: unknown) => {
    if (reported.has(message)) return
    reported.add(message)
    onError(new Error(message, { cause }))
  }
  const onLoss = (path: string, why: string) => report(`The draft "${key}" ${why}: "${path}".`)
  const strip = stripper(form, exclude)
  const getStorage = typeof storage === 'function' ? storage : () => storage

  let timer: ReturnType<typeof setTimeout> | undefined
  let unsaved = false
  /** Until the storage has answered, it may hold a draft that must not be overwritten. */
  let unread = true
  /** The record that the draft is of. */
  let record = observer.recordId()
  // A route changes the key at once, and the form shows the last record until the next has loaded.
  const last = lastOpened.get(form)
  const isKeyAhead = !!record && last?.record === record && last.key !== key
  let shelf = openShelf(key, record, getStorage, report, isKeyAhead)
  const opened = { key, record }
  lastOpened.set(form, opened)

  const openContents = () =>
    new Contents(form, strip, {
      onLoss,
      onRestore,
      onChange(urgent) {
        unsaved = true
        if (urgent) flush()
        else timer ??= setTimeout(flush, wait)
      },
    })
  let contents = openContents()

  function read() {
    // Only a draft that is known to be of a new record need not wait for the record.
    const stored =
      observer.isLoading() && !unsaved && !shelf.isOfNewRecord() ? undefined : shelf.read()
    if (!stored) return false
    unread = false
    contents.start(stored)
    // One that does not name its record yet gets the name, before the form can show another.
    unsaved ||= !!record && stored.length > 0 && !shelf.namesRecord()
    return true
  }

  function flush() {
    if (unsaved && (!unread || read())) {
      // Stripped only now, by when a new row's password field has mounted and made itself known.
      const onOdd = (path: string) => onLoss(path, 'cannot hold a class instance')
      const entries = contents.entries.map((it) => ({
        ...it,
        value: strip(it.path, it.value, onOdd),
        base: it.base && (strip(it.path, it.base) as unknown[]),
      }))
      unsaved = !shelf.write(entries.filter(({ value }) => value !== OMITTED))
    }
    clearTimeout(timer)
    timer = undefined
  }

  /** Whether the last load replaced the data, and did not merge. */
  let wasReplaced = false

  /** Keeps the draft with its record when the form's id changes. Says whether the form has left it. */
  function followRecord(): boolean {
    const [before, id] = [record, observer.recordId()]
    if (id === before) return false
    record = id
    opened.record ??= id
    const wasForNew = before === null && !unread && shelf.isOfNewRecord() && contents.isFresh
    const hasLeft = wasForNew || (wasReplaced && before !== undefined)
    if (hasLeft) flush()
    else if (!unread && contents.entries.length) unsaved = !!shelf.write([]) || unsaved
    if (hasLeft) {
      contents.clear()
      contents = openContents()
      unsaved = false
    }
    if (wasForNew) form.reset()
    shelf = openShelf(key, id, getStorage, report)
    unread = true
    return hasLeft
  }

  const subscription = new Subscription(form.subscribe(() => contents.endBatch()))
  subscription.add(
    form.events$.subscribe((event) => {
      if (event.source !== 'load' || !followRecord()) contents.hear(event)
      // After this batch, in which the data is still changing.
      if (event.source === 'load' && unread)
        void Promise.resolve().then(() => subscription.closed || (unread && read()))
    }),
  )
  subscription.add(
    observer.notices$.subscribe(({ type }) => {
      if (type === 'load' || type === 'merge') wasReplaced = type === 'load'
      if (type === 'load') contents.catchUp()
      if (type === 'merge') contents.beforeMerge()
      if (type === 'rendered') contents.restoreThroughFields()
    }),
  )
  read()

  return {
    flush,
    clear() {
      contents.clear()
      unsaved = false
      shelf.clear()
    },
    stop() {
      subscription.unsubscribe()
      flush()
      contents.clear()
      unsaved = false
    },
  }
}
