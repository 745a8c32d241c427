import { isContainer, isList, same } from '../data/value.js'
import type { Form } from '../form/form.js'
import { insideOf } from '../form/inside.js'
import { PathSet } from '../history/path-set.js'
import type { FormEvent } from '../pipeline/events.js'
import { editsOf, outermostFirst, pathsAround, shownIn } from './edits.js'
import type { DraftEntry } from './format.js'
import { restore } from './restore.js'
import { relocatorIn, splitRows, withIds } from './rows.js'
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
  readonly #inside
  /** What has happened in this turn. */
  #news?: 'leaves' | 'more'
  /** Nothing but the restore has happened to the form. */
  #fresh = true
  #secrets = 0
  #submitting = false
  #editedInSubmit = false

  constructor(
    readonly form: Form,
    readonly strip: Strip,
    readonly listeners: Listeners,
  ) {
    this.#inside = insideOf(form)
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
    this.entries = stored
    const relocate = relocatorIn(this.form.data)
    this.#stored = stored.filter((entry) => {
      const found = relocate(entry)
      return found === 'early' || (found !== 'gone' && found.path === entry.path)
    })
    this.#bringBack(stored)
    // What was typed before now is worth keeping too.
    this.#news = this.#inside.changed().length ? 'more' : undefined
    this.endTurn()
  }

  clear() {
    this.#due.clear()
    this.entries = this.#stored = []
    this.#news = undefined
  }

  /** Fits entries to the rows that the form has now. */
  #fit(entries: readonly DraftEntry[]): DraftEntry[] {
    const { form, strip, listeners } = this
    const paths = new Set(entries.map(({ path }) => path))
    const moved = new Map<string, string>()
    const relocate = relocatorIn(form.data)
    const placed = outermostFirst(entries).flatMap((entry) => {
      // Inside a stored list, an index is that list's own.
      const outer = pathsAround(entry.path).find((path) => paths.has(path))
      if (outer !== undefined) {
        if (!moved.has(outer)) return []
        return { ...entry, path: moved.get(outer) + entry.path.slice(outer.length) }
      }
      const found = relocate(entry)
      if (found === 'gone') listeners.onLoss(entry.path, 'has an edit of a row that is gone')
      if (typeof found === 'string') return []
      moved.set(entry.path, found.path)
      return found
    })
    const own = new Set(placed.map(({ path }) => path))
    return placed.flatMap((entry) => {
      if (pathsAround(entry.path).some((path) => own.has(path))) return entry
      return splitRows(entry, form, strip).filter(({ path }, i) => !i || !own.has(path))
    })
  }

  #bringBack(entries: readonly DraftEntry[]) {
    const { form, strip, listeners } = this
    const changed = new PathSet(this.#inside.changed())
    const shown = shownIn(form)
    const due = new Map(this.#due)
    const coming = new PathSet(due.keys())
    for (const entry of outermostFirst(this.#fit(entries))) {
      const { path } = entry
      const value = strip(path, entry.value)
      if (isList(value)) this.#lists.add(path)
      const inner = coming.hasAbove(path)
      if (value === OMITTED || (!inner && same(strip(path, shown(path).value), value))) continue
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
    void restore(form, due, strip, onRefused)
    listeners.onRestore?.(paths)
  }

  hear({ outcome, source, paths, data, stage }: FormEvent) {
    if (stage !== undefined) return
    if (source === 'load') return this.#hearLoad()
    if (outcome === 'submitted') {
      if (this.#editedInSubmit) return
      this.clear()
      return this.listeners.onChange(true)
    }
    for (const path of paths) if (isList(data[path])) this.#lists.add(path)
    const onlyLeaves = source !== 'reset' && !paths.some((path) => isContainer(data[path]))
    this.#news = onlyLeaves ? (this.#news ?? 'leaves') : 'more'
    if (source === 'history') return

    if (source === 'input' || source === 'reset') this.#fresh = false
    if (source === 'reset' && !this.#inside.changed().length) this.#due.clear()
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
    const changed = new PathSet(this.#inside.changed())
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

  endTurn() {
    const submitting = this.#inside.isSubmitting()
    if (submitting && !this.#submitting) this.#editedInSubmit = false
    this.#submitting = submitting
    // What is stored may hold a value that has only now turned out to be secret.
    const secrets = this.#inside.secretCount()
    if (secrets > this.#secrets && this.entries.length) this.listeners.onChange()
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
      this.#inside.reportError(error)
    }
  }

  #collect() {
    const { data } = this.form
    const edits = editsOf(this.form, this.#lists)
      .filter(({ path }) => !this.#due.has(path))
      .map((entry) => withIds(entry, data, this.strip))
    const live = [...this.#due.values(), ...edits]
    const taken = new PathSet(live.map(({ path }) => path))
    const isApart = ({ path }: DraftEntry) => !taken.overlaps(path)
    return outermostFirst([...live, ...(this.#fresh ? this.#stored.filter(isApart) : [])])
  }
}
