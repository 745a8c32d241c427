import type { OperatorFunction } from 'rxjs'
import type { Patch, Stage, StageContext } from './stage.js'

/** A change as an operator sees it. Emitting it, with the same `context`, passes it. */
export interface PipedChange {
  readonly data: Patch
  readonly fail: Parameters<Stage>[2]
  readonly context: StageContext
}

export type Pipe = OperatorFunction<PipedChange, PipedChange>
