import type { Copy } from '../merge/copy.js'
import type { Slot } from '../store/slot.js'

/** What one submit sent. */
export interface Send {
  readonly draft: boolean
  /** The committed data at the click, and what the server was believed to hold just before. */
  readonly data: Copy
  readonly before: Copy
  /** `data`, with the news that has arrived since. */
  expected: Copy
  done: boolean
}

/** What a form knows of the saved record, beside the baseline that its slots hold. */
export class RecordState {
  /**
   * The versions of the record, oldest first: `older`, then the baseline, then `sends`. News from
   * outside is measured against the first, and the person's edits against the last.
   */
  older: Copy[] = []
  sends: Send[] = []
  /** Where the record and the person have both changed a value. */
  readonly conflicts = new Set<Slot>()
  /** The form has a `record` prop, and whether that has been anything but `undefined` yet. */
  status: 'none' | 'loading' | 'loaded' = 'none'
  /** How often the data was replaced as a whole, and how often by another record. */
  loads = 0
  switches = 0
  /** Merges that wait for a pending row operation, oldest first. Each says whether it ran. */
  readonly postponed: (() => boolean)[] = []
}
