import type { Outcome, Patch, Source } from './stage.js'

/** Where new data came from: the source of a change, or a reset or a load, which pass no stage. */
export type Origin = Source | 'reset' | 'load'

/** One step of one change, as `form.events$` emits it. Its paths start at the root of the form. */
export interface FormEvent {
  /** The same number for every step of a change. */
  change: number
  /** What started the change, such as `'input'` or `'load'`. */
  source: Origin
  /** What a stage answered or, without `stage`, how the change began or ended. */
  outcome: Outcome | 'started' | 'pending' | 'passed' | 'submitted'
  /** The name of the stage that answered. It is absent when a change begins or ends. */
  stage?: string
  /** The names of all the stages on the change's way, nearest to the input first. */
  route: readonly string[]
  /** The index of `stage` in `route`. */
  step?: number
  /**
   * The paths that the change sets. For a block, those at fault; for a commit, those that changed.
   */
  paths: readonly string[]
  /** What the stage received, or what was proposed or committed. */
  data: Patch
  /** What the stage passed on, keyed by path. */
  passed?: Patch
  /** The errors that the stage reported, keyed by path. */
  errors?: Readonly<Record<string, string>>
  /** For a commit, the values that it replaced: `REMOVE` where there was no such key. */
  previous?: Patch
  /** When this step happened, in milliseconds by `performance.now()`. */
  time: number
}
