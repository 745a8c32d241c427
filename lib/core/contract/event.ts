import type { Outcome, Patch, Source } from './stage.js'

/** Where new data came from: a change, or one of the owner's ways past the stages. */
export type Origin = Source | 'reset' | 'load'

/** One step of one change. Its paths start at the root of the form. */
export interface FormEvent {
  /** The same number for every step of a change. */
  change: number
  source: Origin
  /** What a stage answered or, without `stage`, how the change began or ended. */
  outcome: Outcome | 'started' | 'pending' | 'passed' | 'submitted'
  stage?: string
  /** The names of the stages on its way, nearest first, and the place of `stage` among them. */
  route: readonly string[]
  step?: number
  /** What it sets; for a block, the paths at fault; for a commit, those that changed. */
  paths: readonly string[]
  /** What the stage received, or what was proposed or committed. */
  data: Patch
  passed?: Patch
  errors?: Readonly<Record<string, string>>
  /** For a commit, the values that it replaced: `REMOVE` where there was no such key. */
  previous?: Patch
  /** Milliseconds, by `performance.now()`. */
  time: number
}
