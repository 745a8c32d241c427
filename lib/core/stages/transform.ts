import { isPlain } from '../data/value.js'
import { defineStage, type Patch, type Stage } from '../contract/stage.js'
import type { StageContext, StageOptions } from '../contract/stage.js'
import { after } from './eventually.js'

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
  return defineStage({ ...options, name }, (data, update, _fail, context) =>
    after(map(data, context), (patch) => {
      if (isPlain(patch)) return update(patch)
      throw new TypeError(
        `The map of "${name}" returned ${typeof patch}. Return { [path]: value }.`,
      )
    }),
  )
}
