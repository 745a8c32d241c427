import { defineStage, type Stage, type StageOptions } from '../contract/stage.js'
import { madeOf } from '../contract/written.js'
import type { Explicit, PathPattern, ValueUnder } from '../paths.js'
import type { RuleContext } from './rule.js'
import { parsePattern } from '../data/path.js'
import { isPlain } from '../data/value.js'
import { assertKnown } from '../options.js'
import { Computation, type Formula } from './computation.js'
import { emptyTree, grow } from './pattern-tree.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

type Formulas<Data> = unknown extends Data
  ? Readonly<Record<string, Formula>>
  : {
      readonly [P in Exclude<PathPattern<Data>, ''>]?: (
        context: RuleContext<Data, P>,
      ) => ValueUnder<Data, P>
    }

/** The options of `compute`, and the props of `Compute`. */
export interface ComputeOptions<Data = any> extends Pick<StageOptions, 'name'> {
  /** By pattern, a function that gives the value there. It gets a rule's context. */
  values: Formulas<Data>
  /** Change it to have every value computed again, as when a function uses a prop. */
  revision?: unknown
}

/**
 * Keeps values equal to functions of the committed data. What a function reads is tracked, so it
 * runs again only when that changes, and in the same commit.
 *
 * @example
 * compute({ values: { 'lines.*.amount': ({ get }) => get('lines.*.qty') * get('lines.*.price') } })
 */
export function compute<Data = any>(options: ComputeOptions<Explicit<Data>>): Stage
export function compute(options: ComputeOptions): Stage {
  assertKnown('compute', options, ['values', 'revision', 'name'])
  const { values, name = 'compute' } = options
  if (!isPlain(values)) {
    throw new TypeError('compute needs values, such as { total: ({ get }) => … }.')
  }
  const formulas = emptyTree<Formula>()
  for (const [pattern, formula] of Object.entries(values)) {
    if (typeof formula !== 'function' || !pattern) {
      throw new TypeError(
        `compute needs a path and a function, but got "${pattern}" and ${typeof formula}.`,
      )
    }
    grow(formulas, parsePattern(pattern)).items.push(formula)
  }
  const computes = Object.keys(values)
  const revision = options.revision ?? computes.join()
  const derive: StageOptions['derive'] = (context) => new Computation(formulas, context).run()
  const stage = defineStage({ name, revision, computes, derive }, (data, update) => update(data))
  return madeOf(options, stage)
}
