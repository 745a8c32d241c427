import type { Explicit, PathPattern } from '../paths.js'
import { defineStage, type Stage, type StageOptions } from '../contract/stage.js'
import { pause } from './pause.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The options of `debounce`, and the props of `Debounce`. */
export interface DebounceOptions<Data = any> extends Pick<StageOptions, 'name'> {
  /** Patterns of the fields that wait. By default all do. */
  fields?: readonly PathPattern<Data>[]
  /** Milliseconds without a newer change to the same path. */
  wait: number
}

/**
 * Delays the commit, not the display. Blur, submit and unmount end the wait.
 *
 * @example
 * createForm({ use: [debounce({ wait: 300 })] })
 */
export function debounce<Data = any>(options: DebounceOptions<Explicit<Data>>): Stage
export function debounce({ wait, name = 'debounce', fields }: DebounceOptions): Stage {
  if (!Number.isFinite(wait) || wait < 0) {
    throw new TypeError(`debounce needs wait in milliseconds, such as 300, but got ${wait}.`)
  }
  return defineStage({ name, fields, timeout: Infinity }, (data, update, _fail, context) =>
    context.flush.aborted ? update(data) : pause(wait, context).then(() => update(data)),
  )
}
