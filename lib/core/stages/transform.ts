import { isPlain } from '../data/value.js'
import type { Explicit, PathPattern } from '../paths.js'
import { defineStage, type Patch, type Stage } from '../contract/stage.js'
import type { StageContext, StageOptions } from '../contract/stage.js'
import { madeOf } from '../contract/written.js'
import { after } from './eventually.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The options of `transform`, and the props of `Transform`. */
export interface TransformOptions<Data = any> extends Pick<
  StageOptions,
  'name' | 'timeout' | 'checkOnSubmit'
> {
  /** Patterns. `map` sees only the matching part of a change. */
  fields?: readonly PathPattern<Data>[]
  /** Returns what to pass on. Whatever it leaves out is dropped. */
  map(data: Patch, context: StageContext<Data>): Patch<Data> | PromiseLike<Patch<Data>>
}

/**
 * Normalises values or adds computed ones.
 *
 * @example
 * transform({ fields: ['code'], map: ({ code }) => ({ code: code.toUpperCase() }) })
 */
export function transform<Data = any>(options: TransformOptions<Explicit<Data>>): Stage
export function transform({ map, name = 'transform', ...options }: TransformOptions): Stage {
  if (typeof map !== 'function') {
    throw new TypeError(
      `transform needs a map function, but got ${typeof map}. Pass (data) => data.`,
    )
  }
  const stage = defineStage({ ...options, name }, (data, update, _fail, context) =>
    after(map(data, context), (patch) => {
      if (isPlain(patch)) return update(patch)
      throw new TypeError(
        `The map of "${name}" returned ${typeof patch}. Return { [path]: value }.`,
      )
    }),
  )
  return madeOf(map, stage)
}
