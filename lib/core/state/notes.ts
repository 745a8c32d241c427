import { Subscription } from 'rxjs'
import type { Stage } from '../contract/stage.js'
import type { IssueInput } from '../issue.js'
import type { Scheduler } from '../store/scheduler.js'
import type { Slot } from '../store/slot.js'

/** Who keeps a note: the node of a stage, or one of the three below. */
export interface Author {
  readonly stage?: Stage
  readonly isMounted?: boolean
}

/** Of the errors that `onSubmit` or a server has reported. Those from `setErrors` are the top node's. */
export const SUBMIT: Author = { isMounted: true }

/** Of the errors of a field that `keepErrors` keeps, after its stage has taken on other rules. */
export const FORMER_RULES: Author = { isMounted: false }

export interface Report {
  readonly errors: readonly IssueInput[]
  readonly warnings: readonly IssueInput[]
  /** The change that it answers. */
  readonly seq: number
  /** For an error at another path than the change's own: the slots whose next change clears it. */
  readonly causes?: readonly Slot[]
  /** It says why a change was blocked. The value that stands is not at fault, so a submit clears it. */
  readonly explainsBlock?: boolean
}

/** The slots that a stage read during change `seq`, to judge another. */
export interface Watch {
  readonly slots: readonly Slot[]
  readonly seq: number
}

/** What one author has to say, and to remember, about one slot. */
export interface Note {
  readonly author: Author
  readonly slot: Slot
  readonly report?: Report
  readonly watch?: Watch
  readonly memo?: Map<unknown, unknown>
}

type Writable = { -readonly [Key in keyof Note]: Note[Key] }

/** The notes of one author: all, those with a report, and those whose report has `causes`. */
interface Authored {
  readonly all: Set<Note>
  readonly reported: Set<Note>
  readonly caused: Set<Note>
}

const authored = (): Authored => ({ all: new Set(), reported: new Set(), caused: new Set() })
const NONE = /* @__PURE__ */ authored()

interface Hooks {
  /** Whether an unmounted author's notes on a slot still count, as in a virtual row. */
  outlasts(slot: Slot): boolean
  onDrop(note: Note): void
}

/** The errors, warnings, watches and memos of one form. */
export class Notes {
  readonly #bySlot = new Map<Slot, Map<Author, Note>>()
  readonly #byAuthor = new WeakMap<Author, Authored>()
  readonly #watchers = new WeakMap<Slot, Set<Note>>()
  readonly #reported = new Set<Note>()
  /** The notes that hold an error or a warning. */
  readonly reported: ReadonlySet<Note> = this.#reported
  readonly #unmounted = new Set<Author>()
  /** The authors that have unmounted, and may still have notes that count. */
  readonly unmounted: ReadonlySet<Author> = this.#unmounted
  readonly #scheduler
  readonly #hooks

  constructor(scheduler: Scheduler, hooks: Hooks) {
    this.#scheduler = scheduler
    this.#hooks = hooks
  }

  at(slot: Slot): ReadonlyMap<Author, Note> | undefined {
    return this.#bySlot.get(slot)
  }

  by(author: Author): { readonly [Key in keyof Authored]: ReadonlySet<Note> } {
    return this.#byAuthor.get(author) ?? NONE
  }

  find(author: Author, slot: Slot) {
    return this.#bySlot.get(slot)?.get(author)
  }

  watchersOf(slot: Slot): ReadonlySet<Note> | undefined {
    return this.#watchers.get(slot)
  }

  /** Whether what an author says of a slot counts. */
  serves(author: Author, slot: Slot) {
    return author.isMounted || (this.#unmounted.has(author) && this.#hooks.outlasts(slot))
  }

  setUnmounted(author: Author, mayStillServe: boolean) {
    this.#unmounted[mayStillServe ? 'add' : 'delete'](author)
  }

  /** Finds or makes a note. One that would not count is not kept, as nothing would clean it up. */
  open(author: Author, slot: Slot): Note {
    let note = this.find(author, slot)
    if (note) return note
    note = { author, slot }
    if (slot.gone || !this.serves(author, slot)) return note
    this.#bySlot.set(slot, (this.#bySlot.get(slot) ?? new Map<Author, Note>()).set(author, note))
    if (!this.#byAuthor.has(author)) this.#byAuthor.set(author, authored())
    this.#byAuthor.get(author)!.all.add(note)
    return note
  }

  isKept(note: Note) {
    return this.find(note.author, note.slot) === note
  }

  memoOf(author: Author, slot: Slot) {
    return ((this.open(author, slot) as Writable).memo ??= new Map())
  }

  /** Without a report, it clears the note's. */
  setReport(note: Note, report?: Report) {
    if (!(report?.errors.length || report?.warnings.length) || !this.isKept(note))
      report = undefined
    if (report === note.report) return
    ;(note as Writable).report = report
    const { reported, caused } = this.#byAuthor.get(note.author)!
    for (const notes of [this.#reported, reported]) notes[report ? 'add' : 'delete'](note)
    caused[report?.causes ? 'add' : 'delete'](note)
    this.#scheduler.notify(note.slot)
  }

  /** Records errors that come from no stage. */
  setErrors(author: Author, slot: Slot, errors: readonly IssueInput[]) {
    this.setReport(this.open(author, slot), { errors, warnings: [], seq: this.#scheduler.tick() })
  }

  setWatch(note: Note, watch?: Watch) {
    const before = note.watch?.slots ?? []
    // Usually a stage reads what it read the last time.
    const isSame =
      before.length > 0 &&
      before.length === watch?.slots.length &&
      before.every((slot, i) => slot === watch.slots[i])
    ;(note as Writable).watch = isSame || this.isKept(note) ? watch : undefined
    if (isSame) return
    for (const slot of before) this.#watchers.get(slot)?.delete(note)
    for (const slot of note.watch?.slots ?? []) {
      this.#watchers.set(slot, (this.#watchers.get(slot) ?? new Set<Note>()).add(note))
    }
  }

  drop(note: Note) {
    const { slot, author } = note
    const notes = this.#bySlot.get(slot)
    if (notes?.delete(author) && !notes.size) this.#bySlot.delete(slot)
    this.#byAuthor.get(author)?.all.delete(note)
    this.setReport(note)
    this.setWatch(note)
    this.#hooks.onDrop(note)
    note.memo?.forEach((value) => value instanceof Subscription && value.unsubscribe())
  }

  dropBy(author: Author) {
    this.by(author).all.forEach((note) => this.drop(note))
  }

  /** Has every issue read again, after something changed how issues are worded or when they show. */
  refresh() {
    this.#scheduler.run(() => this.#reported.forEach(({ slot }) => this.#scheduler.notify(slot)))
  }
}
