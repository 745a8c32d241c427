import { deserialise, serialise, VERSION, type DraftEntry } from './format.js'

/** The part of `Storage` that drafts use. */
export interface DraftStorage {
  getItem(key: string): string | null
  setItem(key: string, value: string): void
  removeItem(key: string): void
}

/** One draft's place in a storage. Nothing here throws, or overwrites what it cannot read. */
export function openShelf(
  key: string,
  getStorage: () => DraftStorage,
  report: (message: string, cause?: unknown) => void,
) {
  /** Used while `key` holds something unreadable, so that neither that nor new typing is lost. */
  const spare = `${key}:v${VERSION}`
  let known: readonly [text: string | null, entries: readonly DraftEntry[]] = [null, []]

  function entriesAt(storage: DraftStorage, at: string) {
    const text = storage.getItem(at)
    if (text == null) return []
    try {
      if (text !== known[0]) known = [text, deserialise(text)]
      return known[1]
    } catch (cause) {
      const reason = (cause as Error).message.replace(/\.$/, '').replace(/^The /, 'the ')
      report(`The draft "${at}" was left as it is, because ${reason}.`, cause)
    }
  }

  function locate(storage: DraftStorage) {
    const isFree = entriesAt(storage, key) && storage.getItem(spare) == null
    return isFree ? key : entriesAt(storage, spare) && spare
  }

  function attempt<Result>(verb: string, work: (storage: DraftStorage) => Result) {
    try {
      return work(getStorage())
    } catch (cause) {
      const reason = (Object(cause) as Error).message ?? String(cause)
      report(`The draft "${key}" could not be ${verb}: ${reason}`, cause)
    }
  }

  return {
    /** `undefined` if the storage itself failed, and so may hold a draft still. */
    read: () =>
      attempt('read', (storage) => {
        const at = locate(storage)
        return (at && entriesAt(storage, at)) || []
      }),

    write: (entries: readonly DraftEntry[]) =>
      attempt('saved', (storage) => {
        const at = locate(storage)
        if (!at) return false
        const text = serialise(entries)
        if (entries.length) storage.setItem(at, text)
        else storage.removeItem(at)
        // What `key` holds has become readable, and is older than this.
        if (!entries.length && at === spare && entriesAt(storage, key)) storage.removeItem(key)
        known = [text, entries]
        return true
      }),

    /** Removes even what is unreadable. */
    clear: () =>
      attempt('removed', (storage) => [key, spare].forEach((at) => storage.removeItem(at))),
  }
}
