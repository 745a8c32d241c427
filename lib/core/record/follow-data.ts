import { diff, type Difference } from '../data/diff.js'
import { assertData, own, REMOVE, same, setPaths } from '../data/value.js'
import type { Copy } from '../merge/copy.js'
import type { Engine } from '../pipeline/engine.js'
import type { Send } from '../state/saved-record.js'
import { mergeIn, takeNews } from './apply.js'
import { baselineCopy } from './copies.js'
import { load, type Bypass } from './load.js'
import { isAnotherRecord } from './record.js'

/** Bounds the memory of a form whose parent never echoes. */
const MAX_UNECHOED = 200

/** Data that the form has had, and that its parent may hand back. */
interface Snapshot {
  readonly data: unknown
  /** A callback was given it. If none was, equal data from outside is equal by chance. */
  readonly told: boolean
  /** The last submit before it. */
  readonly after?: Send
}

const isIn = (data: unknown, [at, value]: Difference) =>
  same(at.reduce(own, data), value === REMOVE ? undefined : value)

/** Follows the `data` prop, and tells its news from the late echo of the form's own changes. */
export class DataFollower {
  readonly #engine
  #previous: unknown
  #snapshots: Snapshot[] = []
  /** The last submit, until what it sent has come back. */
  #send?: Send
  /** Whether `#previous` came after the click, and is not the echo of a later edit. */
  #mayAnswer = false

  constructor(engine: Engine) {
    this.#engine = engine
    this.#previous = engine.root.initial
  }

  /** Hears the form's data after each change. */
  changed(data: unknown, told: boolean) {
    const snapshot = { data, told, after: this.#send }
    if (this.#snapshots.push(snapshot) > MAX_UNECHOED) this.#snapshots.shift()
  }

  sent(send: Send) {
    this.#send = undefined
    this.changed(send.data.value, true)
    this.#send = send
    this.#mayAnswer = false
  }

  follow(data: unknown) {
    const before = this.#previous
    if (data === before) return
    assertData(data, 'The data prop')
    this.#previous = data
    const exact = this.#snapshots.findIndex((snapshot) => snapshot.data === data)
    if (exact < 0 && isAnotherRecord(this.#engine, before, data)) {
      this.#snapshots = []
      this.#send = undefined
      return load(this.#engine, data, 'follow', true)
    }

    const differences = exact < 0 ? diff(before, data) : []
    const index = exact < 0 ? this.#closest(differences) : exact
    const echo = this.#snapshots[index]
    // A parent that batches skips the echoes before this one.
    this.#snapshots.splice(0, index + 1)
    const echoed = echo ? differences.filter((difference) => isIn(echo.data, difference)) : []
    if (echoed.length < differences.length)
      this.#load(setPaths(before, echoed), data, echo ? 'echo' : 'follow')

    const isLater = !!echo?.after && echo.after === this.#send
    if (echo || differences.length) this.#mayAnswer = !isLater
    else this.#mayAnswer ||= same(data, this.#send?.data.value)
    this.settle()
  }

  /** The parent may echo a copy, or add to it. This finds the snapshot that explains the most. */
  #closest(differences: readonly Difference[]) {
    let [best, most] = [-1, 0]
    this.#snapshots.forEach(({ data, told }, i) => {
      const count = told ? differences.filter((difference) => isIn(data, difference)).length : 0
      if (count > most) [best, most] = [i, count]
    })
    return best
  }

  #load(before: unknown, data: object, how: Bypass) {
    const engine = this.#engine
    takeNews(engine, how, () => {
      const baseline = baselineCopy(engine.root)
      const base = same(before, baseline.value) ? baseline : { value: before }
      const { theirs } = mergeIn(engine, base, base, { value: data })
      const withNews = (copy: Copy) => mergeIn(engine, base, copy, theirs, 'overruled').merged
      return {
        base,
        theirs,
        role: 'overruled',
        baseline: withNews(baseline),
        accept() {
          engine.record.dropSends(({ succeeded }) => succeeded)
          for (const send of engine.record.sends)
            engine.record.updateSend(send, { expected: withNews(send.expected) })
        },
      }
    })
  }

  /** Once a submit has succeeded, what it sent becomes the baseline wherever `data` has it too. */
  settle() {
    const [engine, send, data] = [this.#engine, this.#send, this.#previous]
    if (!send?.succeeded || send.draft || !this.#mayAnswer) return
    const sent = send.data
    takeNews(engine, 'follow', () => {
      const base = baselineCopy(engine.root)
      const unsaved = diff(base.value, sent.value)
      const back = unsaved.filter((difference) => isIn(data, difference))
      if (!back.length) return
      const isWhole = back.length === unsaved.length
      const baseline = isWhole ? sent : { value: setPaths(base.value, back) }
      const accept = () => {
        engine.record.dropSends((other) => other === send)
        if (isWhole && this.#send === send) this.#send = undefined
      }
      return { base, theirs: base, baseline, accept }
    })
  }
}
