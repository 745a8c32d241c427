import { isPromise } from '../data/value.js'
import { defineStage, type Patch, type Stage } from '../pipeline/stage.js'
import type { StageContext, StageOptions } from '../pipeline/stage.js'

export interface TransformOptions extends Pick<
  StageOptions,
  'name' | 'fields' | 'timeout' | 'checkOnSubmit'
> {
  /** Returns what to pass on. Whatever it leaves out is dropped. */
  map(data: Patch, context: StageContext): Patch | PromiseLike<Patch>
}

/**
 * Normalises values or adds computed ones.
 *
 * @example
 * transform({ fields: ['code'], map: ({ code }) => ({ code: code.toUpperCase() }) })
 */
export function transform({ map, name = 'transform', ...options }: TransformOptions): Stage {
  if (typeof map !== 'function') {
    throw new TypeError(
      `transform needs a map function, but got ${typeof map}. Pass (data) => data.`,
    )
  }
  return defineStage({ ...options, name }, (data, update, _fail, context) => {
    const result = map(data, context)
    return isPromise(result) ? result.then((patch) => update(patch as Patch)) : update(result)
  })
}
