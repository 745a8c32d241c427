import type { FormOptions } from '../contract/form.js'
import { assertData } from '../data/value.js'
import { deriveAll, deriveQuietly } from '../pipeline/derive.js'
import { Engine } from '../pipeline/engine.js'
import { openPipeline } from '../pipeline/pipeline.js'
import { closeEditOf } from '../pipeline/take-back.js'
import { watchForMisspeltPatterns } from '../warnings/misspelt-patterns.js'

declare const process: { env: { NODE_ENV?: string } }

/** Makes the engine of a form or a request, with its computed values in place and ready for changes. */
export function startEngine(options: FormOptions, isRequest = false): Engine {
  const data: unknown = options.initialData ?? {}
  assertData(data, 'initialData')
  const engine = new Engine(data, isRequest)
  engine.lifecycle.ended.subscribe((change) => closeEditOf(engine, change))
  engine.setOptions(options)
  openPipeline(engine)
  deriveQuietly(engine, engine.root)
  for (const node of engine.stages.use) deriveAll(engine, node, false)
  try {
    if (process.env.NODE_ENV !== 'production') watchForMisspeltPatterns(engine)
  } catch {
    // There is no `process`.
  }
  return engine
}
