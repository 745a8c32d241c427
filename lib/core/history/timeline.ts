import type { FormEvent } from '../contract/event.js'
import type { Form } from '../contract/form.js'
import { observerOf } from '../handles/observer.js'
import { PathSet } from './path-set.js'
import { stateAt } from './state-at.js'
import { comesInRuns, extend, forget, isIdle, pick, type Step } from './steps.js'

interface Run {
  readonly path: string
  readonly edit?: object
  time: number
}

/** Turns a form's events into steps. */
export class Timeline {
  readonly past: Step[] = []
  readonly future: Step[] = []
  limit = 100
  pause = 1000
  /** The newest change at the time of the last undo or redo. */
  #movedAt = 0
  #wasUndo = false

  readonly #observer
  /** The changes that are under way or held, and the newest of all. */
  readonly #started = new Map<
    number,
    {
      paths: readonly string[]
      run?: Run
      direct: boolean
      edit?: object
      isUnmount: boolean
      hasHeld?: boolean
    }
  >()
  #newest = 0

  #run?: Run
  /** What an undo put on show that a stage then held, such as `''` in a required field. */
  readonly #shown = new Map<string, unknown>()
  /** The commit that this batch began with. Those after it, as from `onChange`, follow from it. */
  #cause?: Step | 'owner'

  /** While a record is merged, the paths that it has changed. */
  #news?: readonly string[]
  /** While an edit is taken back, the steps that came after its first. */
  #since?: Step[]
  /** The next change to start is that of a `removeOnUnmount`. */
  #isUnmount = false

  constructor(readonly form: Form) {
    this.#observer = observerOf(form)
    form.events$.subscribe((event) => {
      if (event.stage === undefined) this.#hear(event)
      else if (event.outcome === 'failed')
        Object.assign(this.#started.get(event.change) ?? {}, { hasHeld: true })
    })
    this.#observer.notices$.subscribe((notice) => {
      if (notice.type === 'takenBack') this.#takeBack(notice.edit)
      if (notice.type === 'unmounted') this.#isUnmount = true
      if (notice.type === 'merge' || notice.type === 'load') {
        this.#news = notice.type === 'merge' ? notice.paths() : undefined
      }
    })
    form.subscribe(() => {
      this.#cause = this.#since = undefined
      const live = this.#observer.uncommittedChanges()
      for (const change of this.#started.keys()) if (!live.has(change)) this.#started.delete(change)
    })
  }

  #hear(event: FormEvent) {
    const { outcome, source, paths, data } = event
    if (outcome === 'started') return this.#start(event)
    if (outcome === 'failed' && source === 'history') {
      for (const path of paths) this.#shown.set(path, data[path])
    }
    if (outcome !== 'committed') return

    const before = { ...event.previous }
    const touched = new PathSet([...paths, ...(this.#started.get(event.change)?.paths ?? [])])
    for (const [path, value] of this.#shown) {
      if (!touched.overlaps(path)) continue
      if (Object.hasOwn(data, path)) before[path] = value
      this.#shown.delete(path)
    }
    if (source === 'reset' || source === 'load') this.#replace(event)
    else if (source === 'history') this.#cause ??= 'owner'
    else if (this.#since && !this.#started.has(event.change)) this.#forgetHalfTyped(paths)
    else if (paths.length) this.#addCommit(event.change, before, data)
  }

  #addCommit(change: number, before: Step['before'], data: Step['after']) {
    const { isComputed, uncommitted, committedAt } = this.#observer
    const after = pick(data, (path) => !isComputed(path))
    before = pick(before, (path) => !isComputed(path))
    if (!Object.keys(after).length) return
    // What a stage has added and another holds, such as an emptied region, is undone along with it.
    const hasHeld = this.#started.get(change)?.hasHeld
    for (const { path, value } of hasHeld
      ? uncommitted().filter((it) => it.change === change)
      : []) {
      before[path] = committedAt(path)
      after[path] = value
    }
    const step = this.#started.get(change)?.isUnmount && this.#stepThatHid()
    if (!step) return this.#add(change, before, after)
    // The value goes and comes with the step that hid its field.
    const isUndone = step === this.future.at(-1)
    extend(step, {
      before: isUndone ? after : before,
      after: isUndone ? before : after,
      change: step.change,
    })
  }

  /** The last thing that the person did: a step, or the undo of one. */
  #stepThatHid() {
    return this.#wasUndo && this.future.length ? this.future.at(-1) : this.past.at(-1)
  }

  #start(event: FormEvent) {
    const { change, source, paths, time } = event
    this.#newest = Math.max(this.#newest, change)
    const [path] = paths
    const edit = source === 'input' && paths.length === 1 ? this.#observer.editAt(path!) : undefined
    const isUnmount = this.#isUnmount
    this.#isUnmount = false
    if (source !== 'input' || paths.length > 1) {
      if (!this.#cause && !isUnmount) this.#run = undefined
    } else if (
      this.#run &&
      this.#run.path === path &&
      this.#run.edit === edit &&
      time - this.#run.time < this.pause
    ) {
      this.#run.time = time
    } else {
      this.#run = { path: path!, time, edit }
    }
    const run = source === 'input' ? this.#run : undefined
    this.#started.set(change, {
      paths,
      run,
      edit,
      isUnmount,
      direct: this.#observer.isDirect(event),
    })
  }

  #replace({ source, paths }: FormEvent) {
    this.#cause ??= 'owner'
    if (this.#news) return forget([this.past, this.future], new PathSet([...paths, ...this.#news]))
    if (source === 'load' && !paths.length) return
    // Only a reset or load of the whole form is sure to leave it pristine.
    if (this.#observer.changed().length) forget([this.past, this.future], new PathSet(paths))
    else this.clear()
  }

  /** An edit that was taken back has left nothing in the data to undo. */
  #takeBack(edit: object) {
    const first = this.past.findIndex((step) => step.edit === edit)
    this.#since = first < 0 ? [] : this.past.splice(first).filter((step) => step.edit !== edit)
    this.past.push(...this.#since)
  }

  /** A row operation since then has the half-typed value in its list, which an undo would bring back. */
  #forgetHalfTyped(paths: readonly string[]) {
    this.#cause ??= 'owner'
    const later = new PathSet(this.#since!.flatMap(({ after }) => Object.keys(after)))
    forget([this.past, this.future], new PathSet(paths.filter((path) => later.hasAbove(path))))
    this.#since = undefined
  }

  #add(change: number, before: Step['before'], after: Step['after']) {
    const cause = this.#cause
    if (cause === 'owner' || (cause && extend(cause, { before, after, change }))) return

    const { paths = [], run, edit, direct = false } = this.#started.get(change) ?? {}
    const changed = Object.keys(after)
    const proposed = new Set(paths)
    const edited = changed.filter((path) => proposed.has(path))
    const step: Step = {
      before,
      after,
      change,
      direct,
      edit,
      edited: edited.length ? edited : changed,
      derived: changed,
    }
    if (run && comesInRuns(before[run.path], after[run.path])) step.run = run

    // A slow stage may have committed another field between two keys of this run.
    const index = step.run ? this.past.findLastIndex((other) => other.run === step.run) : -1
    const between =
      index >= 0 &&
      new PathSet(this.past.slice(index + 1).flatMap(({ after }) => Object.keys(after)))
    if (between && !changed.some((path) => between.overlaps(path))) {
      this.past.push(...this.past.splice(index, 1))
    }
    const last = this.past.at(-1)
    if (!step.run || last?.run !== step.run || !extend(last, step)) this.past.push(step)
    this.#cause = this.past.at(-1)
    this.past.splice(0, this.past.length - this.limit)
    this.future.length = 0
  }

  /** The edits after change `since` that are on show but not committed. */
  #loose(since: number) {
    return this.#observer
      .uncommitted()
      .filter((it) => it.change > since && it.source !== 'history' && it.state !== 'parked')
  }

  get canUndo() {
    return !this.past.every(isIdle) || this.#loose(0).length > 0
  }

  /** A redo would overwrite what was typed after the undo. */
  get canRedo() {
    return this.future.length > 0 && !this.#loose(this.#movedAt).length
  }

  /** Makes a step of pending or held text, if that is the last thing that the person did. */
  gather() {
    // Typed and deleted again: to undo that would seem to do nothing.
    while (this.past.length && isIdle(this.past.at(-1)!)) this.past.pop()
    const all = this.#loose(this.past.at(-1)?.change ?? 0)
    // Text in a row that is not committed yet goes with the row.
    const paths = new PathSet(all.map(({ path }) => path))
    const outer = all.filter(({ path }) => !paths.hasAbove(path))
    const newest = Math.max(...outer.map(({ change }) => change))
    const loose = outer.filter(({ change }) => change === newest)
    if (!loose.length) return
    const { data } = this.form
    const committed = (path: string) =>
      this.#shown.has(path) ? this.#shown.get(path) : stateAt(data, path)
    // Text from before the last undo is one more step back, and costs no redo.
    const future = this.canRedo ? [...this.future] : []
    this.#add(
      newest,
      Object.fromEntries(loose.map(({ path }) => [path, committed(path)])),
      Object.fromEntries(loose.map(({ path, value }) => [path, value])),
    )
    this.future.push(...future)
    this.#cause = undefined
    const step = this.past.at(-1)
    if (step?.change === newest) step.typed = loose[0]!.typed
  }

  editedSinceMove() {
    const steps = this.past.filter(({ change }) => change > this.#movedAt)
    const loose = this.#loose(this.#movedAt).map(({ path }) => path)
    return new PathSet([...loose, ...steps.flatMap(({ edited }) => edited)])
  }

  moved(back: boolean) {
    this.#wasUndo = back
    this.#run = undefined
    this.#movedAt = this.#newest
  }

  clear() {
    this.past.length = this.future.length = 0
    this.#run = undefined
    this.#shown.clear()
  }
}
