import { Subject } from 'rxjs'
import type { Pattern } from '../data/path.js'
import type { Binding } from './bindings.js'
import type { FormOptions } from '../form/form.js'
import type { Submission } from '../form/submit.js'
import { RecordState, type Send } from '../record/state.js'
import type { Edit } from './take-back.js'
import { Layer } from '../store/layer.js'
import { Slot, walk } from '../store/slot.js'
import type { Change } from './change.js'
import type { Claim } from './claims.js'
import type { FormEvent } from './events.js'
import { Mount } from './mount.js'
import type { Note } from './notes.js'

/** `isReaction`: the parent or a store has added to a change of the form's own. */
export type Notice =
  /** Just before a reset or a load, while the form still shows what that will replace. */
  | { readonly type: 'load'; readonly isReaction?: boolean }
  /** The same for a merge. `paths` are those that the record has changed. */
  | { readonly type: 'merge'; readonly isReaction?: boolean; paths(): readonly string[] }
  /** Just before the event of the commit that takes an edit back. */
  | { readonly type: 'takenBack'; readonly edit: Edit }
  /** A component has rendered the form for the first time. */
  | { readonly type: 'rendered' }
  | { readonly type: 'sent' | 'saved'; readonly send: Send }

/** All the state of one form. The modules around it are functions of this. */
export class Engine {
  readonly root: Slot
  /** Orders changes, calls and commits. */
  clock = 0
  options: FormOptions<object> = {}

  readonly changes = new Subject<Change>()
  readonly events = new Subject<FormEvent>()
  /** What undo and drafts need to hear beyond `events`. */
  readonly notices = new Subject<Notice>()
  readonly commits = new Subject<void>()
  /** Set while `commits` has yet to hear of fields' default values. */
  defaulting?: Promise<void>

  /** Where a change starts when no component is above it. It also owns errors set from code. */
  readonly ground: Mount
  /** Owns the errors that `onSubmit` or a server reported. */
  readonly server: Mount
  /** The form's own stages, which every change passes last. */
  use: Mount[] = []
  /** The mounted `Middleware`s. */
  readonly mounts = new Set<Mount>()
  /** The stages that have unmounted, and may still answer for fields that are off the page. */
  readonly unmounted = new Set<Mount>()
  readonly bindings = new Set<Binding>()
  /** The patterns of every field that has ever been secret, by their spelling. */
  readonly secrets = new Map<string, Pattern>()

  readonly underWay = new Set<Change>()
  /** What is pending or held. */
  readonly claims = new Layer<Claim>()
  /** The notes that hold an error or a warning. */
  readonly reported = new Set<Note>()
  /** Slots that changes have written since the data was loaded. */
  readonly edited = new Set<Slot>()

  /** The runs of typing that may yet be taken back, by their field. */
  readonly edits = new Map<Slot, Edit>()
  readonly record = new RecordState()
  /** How often the owner's data has taken the place of the form's, by a load, a reset or a merge. */
  replacements = 0

  submission: Submission = { count: 0 }
  /** Above zero while no stage should wait for the person: during a submit, and on the server. */
  hurry = 0
  /** How often the whole form has been reset or loaded. */
  resets = 0
  wasRendered = false
  /** What only a component with a DOM can do. */
  page?: { beforeSubmit(): void; focusError(...scopes: Slot[]): void }

  /** The steps of the present turn, and how many changes led to the one that is running. */
  queue?: (() => void)[]
  depth = 0
  readonly stirred = new Set<Slot>()

  constructor(data: object) {
    this.root = new Slot(undefined, '', data)
    this.root.initial = data
    this.ground = new Mount(undefined, this.root)
    this.server = new Mount(undefined, this.root)
  }
}

/**
 * Runs a step now or, if called from inside one, after it. Subscribers hear once all have run, so
 * they never see a change half done. (RxJS's queueScheduler is shared by all forms, and has no
 * such end of turn.)
 */
export function turn(engine: Engine, step: () => void) {
  if (engine.queue) return void engine.queue.push(step)
  const queue = (engine.queue = [step])
  for (let i = 0; i < queue.length; i++) {
    attempt(engine, queue[i]!)
    if (i < queue.length - 1) continue
    const slots = [...engine.stirred]
    engine.stirred.clear()
    for (const slot of slots) {
      if (slot.listener) attempt(engine, slot.listener)
      slot.moreListeners?.forEach((listener) => attempt(engine, listener))
    }
  }
  engine.queue = undefined
  engine.depth = 0
}

/** Marks a slot and its ancestors for their subscribers. Call it inside a turn. */
export function stir(engine: Engine, slot: Slot, beneathToo?: boolean) {
  for (let at: Slot | undefined = slot; at; at = at.parent) mark(engine, at)
  if (beneathToo) walk(slot, (each) => mark(engine, each))
}

function mark(engine: Engine, slot: Slot) {
  slot.version++
  if (slot.listener || slot.moreListeners?.size) engine.stirred.add(slot)
}

/** Runs a callback of the caller's, so that a throw cannot stop the form. */
export function attempt(engine: Engine, callback: () => void) {
  try {
    callback()
  } catch (error) {
    reportError(engine, error)
  }
}

export function reportError(engine: Engine, error: unknown) {
  try {
    ;(engine.options.onError ?? console.error)(error)
  } catch (failure) {
    console.error(failure)
  }
}
