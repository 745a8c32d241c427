import { defineStage, type Stage, type StageContext, type StageOptions } from '../contract/stage.js'
import { madeOf } from '../contract/written.js'
import type { ByPattern, Explicit, PathPattern } from '../paths.js'
import {
  ANY,
  extendPath,
  formatPath,
  parsePath,
  parsePattern,
  toSegment,
  type Pattern,
} from '../data/path.js'
import { isList, isPlain, keysOf, REMOVE } from '../data/value.js'
import { assertKnown } from '../options.js'
import { ancestorsOf } from './ancestors.js'
import { emptyTree, grow, itemsAt } from './pattern-tree.js'
import { editedBeneath } from './validation/paths.js'
import { localise } from './validation/rule-context.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The options of `cascade`, and the props of `Cascade`. */
export interface CascadeOptions<Data = any> extends Pick<StageOptions, 'name'> {
  /** By pattern, the paths to remove when the value there changes. A `*` in them is that value's own row. */
  clear: ByPattern<Data, readonly PathPattern<Data>[]>
}

/**
 * Removes the values that depend on one that a change alters, in that same change.
 *
 * @example
 * cascade({ clear: { country: ['region'], region: ['town'] } })
 */
export function cascade<Data = any>(options: CascadeOptions<Explicit<Data>>): Stage
export function cascade(options: CascadeOptions): Stage {
  assertKnown('cascade', options, ['clear', 'name'])
  const { clear, name = 'cascade' } = options
  if (!isPlain(clear) || !Object.values(clear).every(isList)) {
    throw new TypeError(`cascade needs lists of paths to clear, such as { country: ['region'] }.`)
  }
  const tree = emptyTree<string>()
  for (const [pattern, dependents] of Object.entries(clear)) {
    dependents.forEach(parsePattern)
    grow(tree, parsePattern(pattern)).items.push(...dependents)
  }

  /** What the change of one key clears, down the whole chain. */
  function removalsFor(key: string, context: StageContext) {
    const hasKey = (path: string) => itemsAt(tree, parsePath(path)).length > 0
    const around = [...ancestorsOf(key), key].filter(hasKey)
    const altered = new Set(around.length && context.changes(key) ? around : [])
    for (const path of editedBeneath([tree], key, context)) altered.add(path)
    const removals: Record<string, unknown> = {}
    for (const path of altered) {
      const dependents = itemsAt(tree, parsePath(path)).map((pattern) => localise(pattern, path))
      for (const dependent of dependents.flatMap((pattern) => expand(pattern, context))) {
        if (context.sets(dependent)) continue
        altered.add(dependent)
        // To remove from an object that is not there would make one.
        if (context.nextAt(ancestorsOf(dependent).at(-1)!) != null) removals[dependent] = REMOVE
      }
    }
    return removals
  }

  const stage = defineStage({ name }, (data, update, _fail, context) => {
    update(data)
    // An undo and a draft bring back each value themselves.
    if (context.source === 'history') return
    // Removals that are passed with one value wait with it, should a later stage hold that value.
    for (const key of Object.keys(data)) {
      const removals = removalsFor(key, context)
      if (Object.keys(removals).length) update({ [key]: data[key], ...removals })
    }
  })
  return madeOf(options, stage)
}

/** The paths that a pattern matches in the data. */
function expand(pattern: Pattern, { nextAt }: StageContext): string[] {
  const step = (path: string, part: Pattern[number]) =>
    part === ANY
      ? keysOf(nextAt(path)).map((key) => extendPath(path, toSegment(key)))
      : extendPath(path, part)
  return pattern.reduce(
    (paths, part) => paths.flatMap((path) => step(path, part)),
    [formatPath([])],
  )
}
