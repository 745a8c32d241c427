import {
  deserialise,
  recordOf,
  serialise,
  VERSION,
  type DraftEntry,
  type RecordId,
} from './format.js'

/** The part of `Storage` that drafts use. */
export interface DraftStorage {
  /** Returns the text stored under the key, or `null` if there is none. It may not be async. */
  getItem(key: string): string | null
  /**
   * Stores the text under the key. If it throws, as a full storage does, the draft's `onError` is
   * called.
   */
  setItem(key: string, value: string): void
  /** Deletes what is stored under the key. */
  removeItem(key: string): void
}

/**
 * One record's draft in a storage. Nothing here throws, or overwrites what it cannot read or what
 * is of another record. With `mustBeNamed`, a draft that names no record counts as another's.
 */
export function openShelf(
  given: string,
  record: RecordId,
  getStorage: () => DraftStorage,
  report: (message: string, cause?: unknown) => void,
  mustBeNamed = false,
) {
  let key = given
  /** Used while `key` holds something unreadable, so that neither that nor new typing is lost. */
  let spare = `${key}:v${VERSION}`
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

  /** Steps aside to a key of this record's own, while the given one holds the draft of another. */
  function chooseKey(storage: DraftStorage) {
    const aside = `${given}:record:${record ?? ''}`
    const text = storage.getItem(given)
    const owner = text == null ? record : recordOf(text)
    const isFree = owner === undefined ? !mustBeNamed : (owner ?? null) === (record ?? null)
    key = isFree && storage.getItem(aside) == null ? given : aside
    spare = `${key}:v${VERSION}`
  }

  function ownerIn(storage: DraftStorage) {
    const at = locate(storage)
    return at ? recordOf(storage.getItem(at) ?? '') : undefined
  }

  function locate(storage: DraftStorage) {
    chooseKey(storage)
    const isFree = entriesAt(storage, key) && storage.getItem(spare) == null
    return isFree ? key : entriesAt(storage, spare) && spare
  }

  function attempt<Result>(verb: string, work: (storage: DraftStorage) => Result) {
    try {
      return work(getStorage())
    } catch (cause) {
      const reason = (Object(cause) as Error).message ?? String(cause)
      report(`The draft "${given}" could not be ${verb}: ${reason}`, cause)
    }
  }

  return {
    /** `undefined` if the storage itself failed, and so may hold a draft still. */
    read: () =>
      attempt('read', (storage) => {
        const at = locate(storage)
        return (at && entriesAt(storage, at)) || []
      }),

    isOfNewRecord: () => attempt('read', ownerIn) === null,

    namesRecord: () => attempt('read', ownerIn) !== undefined,

    write: (entries: readonly DraftEntry[]) =>
      attempt('saved', (storage) => {
        const at = locate(storage)
        if (!at) return false
        const text = serialise(entries, record)
        if (entries.length) storage.setItem(at, text)
        else storage.removeItem(at)
        // What `key` holds has become readable, and is older than this.
        if (!entries.length && at === spare && entriesAt(storage, key)) storage.removeItem(key)
        known = [text, entries]
        return true
      }),

    /** Removes even what is unreadable. */
    clear: () =>
      attempt('removed', (storage) => {
        chooseKey(storage)
        for (const at of [key, spare]) storage.removeItem(at)
      }),
  }
}
