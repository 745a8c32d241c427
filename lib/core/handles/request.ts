import type { FormOptions } from '../contract/form.js'
import type { Outcome } from '../contract/stage.js'
import type { Segment } from '../data/path.js'
import { check } from '../form/check.js'
import { messagesWithin } from '../form/issues.js'
import { send } from '../form/send.js'
import { startEngine } from '../form/start-engine.js'
import { settled } from '../form/state.js'
import type { Engine } from '../pipeline/engine.js'
import type { Entry } from '../store/entry.js'
import { COMMITTED, pathOf, view } from '../store/overlay.js'
import { addNewRow, childOf, committedRows, read, type Slot } from '../store/slot.js'
import { toEntry } from '../store/to-entries.js'

/** What a post says of one value: a new value, or something about the fields or the rows in it. */
export type Posting =
  | { readonly kind: 'leaf'; readonly value?: unknown }
  | { readonly kind: 'fields'; readonly fields: readonly (readonly [Segment, Posting])[] }
  | {
      readonly kind: 'rows'
      readonly rows: readonly (Posting | undefined)[]
      /** Each row's current index, or `null` for a new one. Nothing if every row stays where it is. */
      readonly order?: readonly (number | null)[]
    }

const emptyLike = (row: Posting | undefined) =>
  row?.kind === 'fields' ? {} : row?.kind === 'rows' ? [] : undefined

/** As inputs would send it. A new row comes empty and is then filled in, so that each cell is an edit. */
function entriesOf(
  root: Slot,
  posting: Posting | undefined,
  time: number,
  restated: Set<Slot>,
): Entry[] {
  const entries: Entry[] = []
  const add = (slot: Slot, part: Posting | undefined) => {
    if (part?.kind === 'leaf') {
      if (part.value !== undefined) entries.push(toEntry(slot, part.value, COMMITTED, time))
      else restated.add(slot)
    } else if (part?.kind === 'fields') {
      for (const [segment, field] of part.fields) add(childOf(slot, segment), field)
    } else if (part) {
      const old = committedRows(slot)
      const order = part.order?.map(
        (index, i) => old[index ?? -1] ?? addNewRow(slot, emptyLike(part.rows[i])),
      )
      if (order) entries.push({ slot, value: order.map(read), order, time, partial: true })
      part.rows.forEach((row, i) => add((order ?? old)[i]!, row))
    }
  }
  add(root, posting)
  return entries
}

/** A form for one request to a server, in which no stage waits for a person. */
export class RequestHandle {
  readonly #engine: Engine

  constructor(readonly options: FormOptions) {
    this.#engine = startEngine(options, true)
    this.#engine.lifecycle.flushFromNowOn()
  }

  /** The events of the stages that fail or block a change. */
  get refusals$() {
    return this.#engine.events.refusals.asObservable()
  }

  /** Proposes all of a post as one change, and resolves once nothing is pending. */
  async propose(posting: Posting | undefined): Promise<Outcome> {
    const { root, stages } = this.#engine
    const restated = new Set<Slot>()
    const outcome = await send(
      this.#engine,
      stages.top,
      'server',
      (_, time) => entriesOf(root, posting, time, restated),
      restated,
    )
    await settled(this.#engine)
    return outcome
  }

  get errors() {
    return messagesWithin(this.#engine, this.#engine.root, 'errors')
  }

  /** The values that stages hold. */
  get held() {
    const { uncommitted, root } = this.#engine
    return uncommitted.within(root).map((value) => ({
      path: pathOf(value.slot, uncommitted),
      thrown: value.state === 'held' && !!value.thrown,
    }))
  }

  /** The data with those values. */
  get dataWithHeld() {
    return view(this.#engine.root, this.#engine.uncommitted)
  }

  /** Checks the data as a submit does, and resolves to what the stages passed, if no error stands. */
  check() {
    return check(this.#engine, [this.#engine.root])
  }
}
