import type { Observable } from 'rxjs'
import type { Outcome, Source } from '../contract/stage.js'
import type { Edit } from '../state/edits.js'
import type { Note } from '../state/notes.js'
import type { StageNode } from '../state/stage-tree.js'
import type { Entry } from '../store/entry.js'
import type { Slot } from '../store/slot.js'

// The states of a change and of an uncommitted value. Only lifecycle.ts moves between them.

/** An entry on its way through the stages. */
export interface Part extends Entry {
  /** The stage is only asked to judge it again. Unless altered, it is neither held nor committed. */
  readonly forReview?: boolean
  /** For a removal that a stage has added: the slot of each value that it passed alone with it. */
  readonly follows?: readonly Slot[]
}

/** What a stage with a `confirm` has passed. If the change then waits, that stage is asked to confirm it. */
export interface Approval {
  readonly node: StageNode
  readonly entries: readonly Part[]
  readonly memo?: Map<unknown, unknown>
}

/** Why a change exists. */
export type Kind =
  /** It proposes new values. `edit` is the run of typing that it is a key of. */
  | {
      readonly type: 'update'
      readonly edit?: Edit
      /** The slots for which a post has named the value that is there already. */
      readonly restated?: ReadonlySet<Slot>
    }
  /** It proposes held or parked values once more. What passes is committed, or parked again. */
  | { readonly type: 'retry'; readonly edit?: Edit; readonly then: 'commit' | 'park' }
  /** It asks one stage about a committed value, because something that the stage read has changed. */
  | { readonly type: 'recheck'; readonly note: Note }
  /** It asks one stage about these slots at a submit, and commits nothing. */
  | { readonly type: 'check'; readonly scopes: readonly Slot[] }
  /** It asks the stages that once passed a held value whether they still would. */
  | { readonly type: 'confirm' }

/** How a change has ended. `reviewed`: a recheck had nothing to commit. */
export type End = Outcome | 'parked' | 'reviewed'

/** Where a change stands. `silentAt` is a stage that returned no promise and has said nothing since. */
export type Phase =
  /** A stage is being called, or the commit is being written. */
  | { readonly type: 'running' }
  /** It is to run again from `step`, later in this batch. */
  | { readonly type: 'queued' }
  /** It waits for a stage's answer. */
  | { readonly type: 'pending'; readonly silentAt?: StageNode }
  /** A newer change has its paths. It comes back if that one is blocked. */
  | { readonly type: 'suspended'; readonly silentAt?: StageNode }
  /** A silent stage's time has run out, and it is about to be blocked. */
  | { readonly type: 'timedOut'; readonly silentAt: StageNode }
  | { readonly type: 'ended'; readonly end: End }

export interface Change {
  readonly kind: Kind
  readonly phase: Phase
  /** Its age: a change with a higher number is newer. */
  readonly seq: number
  readonly source: Source
  /** How many changes, each caused by the one before, have led to it. */
  readonly depth: number
  readonly route: readonly StageNode[]
  /** The index in `route` of the stage that has it, and what the stage before that passed on. */
  readonly step: number
  readonly entries: readonly Part[]
  readonly approvals: readonly Approval[]
  /** Time has passed since some stage answered, so the `approvals` must be confirmed. */
  readonly hasWaited: boolean
  /** The older uncommitted values whose slots it has taken. */
  readonly displaced: readonly Uncommitted[]
  /** Emits when it must stop asking stages. */
  readonly stopped: Observable<void>
}

/** A value that is not in the committed data. A slot has at most one: the newest. */
export type Uncommitted = Part & { readonly seq: number; readonly source: Source } & (
    | { readonly state: 'pending'; readonly at: StageNode; readonly change: Change }
    | {
        readonly state: 'held'
        readonly at: StageNode
        /** The stage threw or timed out, and did not refuse it. */
        readonly thrown?: boolean
        readonly approvals: readonly Approval[]
        readonly edit?: Edit
      }
    /** It waits for a field to be bound to it, through whose stages it is then proposed. */
    | ({ readonly state: 'parked'; readonly at?: undefined } & Parking)
  )

export interface Parking {
  /** It is raw text, which its field has yet to parse. */
  readonly typed?: boolean
  /** Components show it meanwhile. */
  readonly visible?: boolean
  /** Hears what becomes of it. */
  readonly settle?: (outcome: Outcome) => void
}

export type Held = Extract<Uncommitted, { state: 'held' }>
export type Pending = Extract<Uncommitted, { state: 'pending' }>

/** Whether a change brings values that the form has not seen before. */
export const isUpdate = ({ kind }: Change) => kind.type === 'update'

export const wasBlocked = ({ phase }: Change) => phase.type === 'ended' && phase.end === 'blocked'

export const editOf = ({ kind }: Change) => ('edit' in kind ? kind.edit : undefined)

export const checkedBy = ({ kind }: Change) => (kind.type === 'check' ? kind.scopes : undefined)

export const isRawText = (value: Uncommitted) =>
  !!(value.state === 'parked' ? value.typed : value.at.parses)

/** It is on show, and no stage is at work on it. */
export const isOnHold = (value: Uncommitted) =>
  value.state === 'held' || (value.state === 'parked' && !!value.visible)
