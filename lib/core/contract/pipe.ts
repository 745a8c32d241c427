import type { OperatorFunction } from 'rxjs'
import type { Patch, Stage, StageContext } from './stage.js'

/** A change as an operator sees it. Emitting it, with the same `context`, passes it. */
export interface PipedChange {
  /** What the change sets, keyed by path. */
  readonly data: Patch
  /** Reports errors by path, like a stage's `fail`. */
  readonly fail: Parameters<Stage>[2]
  /** The stage's context. Call `context.block()` for a change that you filter out. */
  readonly context: StageContext
}

/**
 * An RxJS operator as a stage, for a `Middleware`'s `pipe` or for `fromOperator`.
 *
 * @example
 * const calm: Pipe = debounceTime(300)
 */
export type Pipe = OperatorFunction<PipedChange, PipedChange>
