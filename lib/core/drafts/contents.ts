import { isContainer, isList, same } from '../data/value.js'
import type { Form } from '../contract/form.js'
import { observerOf } from '../handles/observer.js'
import { PathSet } from '../history/path-set.js'
import type { FormEvent } from '../contract/event.js'
import { editsOf, outermostFirst, shownIn } from './edits.js'
import type { DraftEntry } from './format.js'
import { restore } from './restore.js'
import { fit } from './fit.js'
import { relocatorIn, rowNoter } from './locate.js'
import { hasMovedRows } from './origins.js'
import { OMITTED, type Strip } from './storable.js'

interface Listeners {
  onChange(urgent?: boolean): void
  onLoss(path: string, why: string): void
  onRestore?(paths: readonly string[]): void
}

/** What a form's draft should hold: the edits on show, and what has yet to be restored. */
export class Contents {
  #entries: readonly DraftEntry[] = []
  /** Leaves have been set since. To collect costs as much as the form has edits, so a key does not. */
  #behind = false
  /** The entries that are not back in the form yet. */
  #due = new Map<string, DraftEntry>()
  /** As read. While the form is fresh its record may be yet to come, so none of them is let go. */
  #stored: readonly DraftEntry[] = []
  /** The lists that were set whole. */
  readonly #lists = new Set<string>()
  readonly #observer
  readonly #withRows
  /** What has happened in this batch. */
  #news?: 'leaves' | 'more'
  /** Nothing but the restore has happened to the form. */
  #fresh = true
  #merging = false
  /** What was restored while the form had no fields, and so passed only the form's own stages. */
  #unjudged: string[] = []
  #secrets = 0
  #submitting = false
  #editedInSubmit = false

  constructor(
    readonly form: Form,
    readonly strip: Strip,
    readonly listeners: Listeners,
  ) {
    this.#observer = observerOf(form)
    this.#withRows = rowNoter(strip, this.#observer.secretCount)
  }

  get entries() {
    this.catchUp()
    return this.#entries
  }

  set entries(entries) {
    this.#entries = entries
    this.#behind = false
  }

  start(stored: readonly DraftEntry[]) {
    // Kept under their old paths too, edits whose rows have moved would be stored twice.
    if (stored.length) this.entries = stored
    const relocate = relocatorIn(this.form.data, this.#observer.rowKeyAt, this.strip)
    this.#stored = stored.filter((entry) => {
      const found = relocate(entry)
      return found === 'early' || (found !== 'gone' && found.path === entry.path)
    })
    this.#bringBack(stored)
    // What was typed before now is worth keeping too.
    this.#news = this.#observer.changed().length ? 'more' : undefined
    this.endBatch()
  }

  clear() {
    this.#due.clear()
    this.#unjudged = []
    this.entries = this.#stored = []
    this.#news = undefined
  }

  #bringBack(entries: readonly DraftEntry[], isNews = true) {
    const { form, strip, listeners } = this
    const fitted = fit(entries, form, strip)
    for (const path of fitted.lost) listeners.onLoss(path, 'has an edit of a row that is gone')
    const changed = new PathSet(this.#observer.changed())
    const shown = shownIn(form)
    const due = new Map(this.#due)
    const coming = new PathSet(due.keys())
    for (const entry of outermostFirst(fitted.entries)) {
      const { path } = entry
      const value = strip(path, entry.value)
      if (isList(value)) this.#lists.add(path)
      const inner = coming.hasAbove(path)
      const isShown = () => !hasMovedRows(entry) && same(strip(path, shown(path).value), value)
      if (value === OMITTED || (!inner && isShown())) continue
      if (changed.hasBeneath(path)) listeners.onLoss(path, 'gave way to a newer edit')
      if (changed.overlaps(path)) continue
      due.set(path, { ...entry, value })
      coming.add(path)
    }
    if (!due.size) return
    // Ends any restore that is still going on; this one takes over its entries.
    this.#due.clear()
    this.#due = due
    const paths = [...due.keys()]
    const onRefused = (path: string) => listeners.onLoss(path, 'has a value that the form refused')
    const direct = this.#observer.isHeadless()
    if (direct) this.#unjudged.push(...paths)
    void restore(form, due, strip, onRefused, direct).then(() => {
      if (this.#fresh && this.#due === due) this.#observer.markConflicts(fitted.conflicts)
    })
    if (isNews) listeners.onRestore?.(paths)
  }

  /** Call it when a form without React gets rendered after all: its fields' stages have a say too. */
  restoreThroughFields() {
    const restored = new PathSet(this.#unjudged.splice(0))
    const entries = this.entries.filter(({ path }) => restored.covers(path))
    if (!entries.length) return
    const { isFresh } = this
    const paths = new PathSet(entries.map(({ path }) => path))
    for (const { path } of entries) if (!paths.hasAbove(path)) this.form.reset(path)
    this.#fresh = isFresh
    this.#bringBack(entries, false)
  }

  /** Call it before a record is merged, which may move the rows that waiting entries name. */
  beforeMerge() {
    this.#merging = true
    const waiting = [...this.#due.values()]
    if (!waiting.length) return
    this.#due.clear()
    this.#observer.discardParked()
    // They stay in the draft, but the restore that was sending them has ended.
    const due = (this.#due = new Map(waiting.map((entry) => [entry.path, entry])))
    void Promise.resolve().then(() => {
      if (this.#due !== due || !due.size) return
      this.#due = new Map()
      this.#bringBack([...due.values()], false)
      this.#behind = true
    })
  }

  get isFresh() {
    return this.#fresh
  }

  hear({ outcome, source, paths, data, stage }: FormEvent) {
    if (stage !== undefined) return
    if (source === 'load' && !this.#merging) return this.#hearLoad()
    if (source === 'load') {
      this.#merging = false
      // The edits are all still there, though perhaps at other paths.
      if (this.#behind || this.#entries.length) this.#news = 'more'
      return
    }
    if (outcome === 'submitted') {
      if (this.#editedInSubmit) return
      this.clear()
      return this.listeners.onChange(true)
    }
    for (const path of paths.filter((path) => isList(data[path]))) {
      this.#lists.add(path)
      // By seeing a row before its removal and after the undo of that, `rowsIn` knows it again.
      if (outcome === 'started' || outcome === 'committed') this.#observer.rowsIn(path)
    }
    const onlyLeaves = source !== 'reset' && !paths.some((path) => isContainer(data[path]))
    this.#news = onlyLeaves ? (this.#news ?? 'leaves') : 'more'
    if (source === 'history') return

    if (source === 'input' || source === 'reset') this.#fresh = false
    if (source === 'reset' && !this.#observer.changed().length) this.#due.clear()
    if (outcome === 'started' && source === 'input' && this.#submitting) {
      // A submit proposes held text once more, which is no new edit.
      this.#editedInSubmit ||= paths.some(
        (path) => !this.entries.some((it) => it.path === path && same(it.value, data[path])),
      )
    }
    // A change that is blocked takes nothing's place.
    if (outcome !== 'committed' && outcome !== 'failed') return
    const edits = new PathSet(paths)
    if (this.#fresh) this.#stored = this.#stored.filter(({ path }) => !edits.overlaps(path))
    for (const path of this.#due.keys()) if (edits.covers(path)) this.#due.delete(path)
  }

  /** A load is not the person's doing, so it takes from the draft only what it has made true. */
  #hearLoad() {
    const shown = shownIn(this.form)
    const changed = new PathSet(this.#observer.changed())
    for (const list of this.#lists) if (!changed.overlaps(list)) this.#lists.delete(list)
    const isLive = ({ path }: DraftEntry) => changed.overlaps(path)
    const kept = this.entries.filter((it) => isLive(it) || !same(shown(it.path).value, it.value))
    if (kept.length < this.entries.length) this.listeners.onChange()
    this.entries = kept
    const staying = new Set(kept)
    this.#stored = this.#stored.filter((entry) => staying.has(entry))

    const swept = kept.filter((entry) => !isLive(entry))
    for (const { path } of swept) this.#due.delete(path)
    if (!this.#fresh || !swept.length) return
    // The record has arrived after its form. Only once: a later load may be of another record.
    this.#fresh = false
    void Promise.resolve().then(() => this.entries.length && this.#bringBack(swept))
  }

  endBatch() {
    const submitting = this.#observer.isSubmitting()
    if (submitting && !this.#submitting) this.#editedInSubmit = false
    this.#submitting = submitting
    // What is stored may hold a value that has only now turned out to be secret.
    const secrets = this.#observer.secretCount()
    if (secrets > this.#secrets && this.entries.length) {
      this.#behind ||= this.entries.some(({ places }) => places)
      this.listeners.onChange()
    }
    this.#secrets = secrets
    const news = this.#news
    this.#news = undefined
    this.#behind ||= !!news
    if (news === 'more' || submitting) this.catchUp()
    if (news) this.listeners.onChange()
  }

  /** Call it before a load too, which is compared with the entries as they stood. */
  catchUp() {
    if (!this.#behind) return
    this.#behind = false
    try {
      this.#entries = this.#collect()
    } catch (error) {
      this.#observer.reportError(error)
    }
  }

  #collect() {
    const edits = editsOf(this.form, this.#lists, this.strip, this.#withRows).filter(
      ({ path }) => !this.#due.has(path),
    )
    const live = [...this.#due.values(), ...edits]
    const taken = new PathSet(live.map(({ path }) => path))
    const isApart = ({ path }: DraftEntry) => !taken.overlaps(path)
    return outermostFirst([...live, ...(this.#fresh ? this.#stored.filter(isApart) : [])])
  }
}
