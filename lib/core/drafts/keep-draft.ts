import { Subscription } from 'rxjs'
import type { Form } from '../form/form.js'
import { insideOf } from '../form/inside.js'
import { Contents } from './contents.js'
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
export function keepDraft<Data, Output>(form: Form<Data, Output>, options: DraftOptions): Draft {
  const { reportError, beforeLoad$ } = insideOf(form)
  const { key, storage, exclude = [], wait = 300, onRestore, onError = reportError } = options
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
  const shelf = openShelf(key, typeof storage === 'function' ? storage : () => storage, report)
  const strip = stripper(form as Form, exclude)

  let timer: ReturnType<typeof setTimeout> | undefined
  let unsaved = false
  /** Until the storage has answered, it may hold a draft that must not be overwritten. */
  let unread = true

  const contents = new Contents(form as Form, strip, {
    onLoss,
    onRestore,
    onChange(urgent) {
      unsaved = true
      if (urgent) flush()
      else timer ??= setTimeout(flush, wait)
    },
  })

  function read() {
    const stored = shelf.read()
    if (!stored) return false
    unread = false
    contents.start(stored)
    return true
  }

  function flush() {
    if (unsaved && (!unread || read())) {
      // Stripped only now, by when a new row's password field has mounted and made itself known.
      const onOdd = (path: string) => onLoss(path, 'cannot hold a class instance')
      const entries = contents.entries.map((it) => ({
        ...it,
        value: strip(it.path, it.value, onOdd),
      }))
      unsaved = !shelf.write(entries.filter(({ value }) => value !== OMITTED))
    }
    clearTimeout(timer)
    timer = undefined
  }

  const subscription = new Subscription(form.subscribe(() => contents.endTurn()))
  subscription.add(form.events$.subscribe((event) => contents.hear(event)))
  subscription.add(beforeLoad$.subscribe(() => contents.catchUp()))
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
