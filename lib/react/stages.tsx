import { useMemo, type ReactNode } from 'react'
import { shapeOf } from '../core/host.js'
import {
  cascade,
  compute,
  constrain,
  debounce,
  guard,
  transform,
  validate,
  type CascadeOptions,
  type ComputeOptions,
  type ConstrainOptions,
  type DebounceOptions,
  type GuardOptions,
  type TransformOptions,
  type ValidateOptions,
} from '../core/index.js'
import { useStage } from './middleware.js'

type Props<Options> = Options & { children?: ReactNode }

/** The `transform` stage, above its children. */
export function Transform({ children, ...options }: Props<TransformOptions>) {
  return useStage('Transform', transform(options), children)
}

/** The `debounce` stage, above its children. */
export function Debounce({ children, ...options }: Props<DebounceOptions>) {
  return useStage('Debounce', debounce(options), children)
}

/** The `compute` stage. It keeps its values right for the whole scope, wherever a change starts. */
export function Compute({ children, ...options }: Props<ComputeOptions>) {
  const paths = Object.keys(options.values ?? {}).join()
  const revision = useMemo(() => [paths, options.revision], [paths, options.revision])
  return useStage('Compute', compute({ ...options, revision }), children)
}

/** The `cascade` stage, above its children. */
export function Cascade({ children, ...options }: Props<CascadeOptions>) {
  return useStage('Cascade', cascade(options), children)
}

/** The `constrain` stage, above its children. */
export function Constraint({ children, ...options }: Props<ConstrainOptions>) {
  return useStage('Constraint', constrain(options), children)
}

/** The `guard` stage, above its children. */
export function Guard({ children, ...options }: Props<GuardOptions>) {
  return useStage('Guard', guard(options), children)
}

/** The `validate` stage, above its children. When rules come or go, it judges its errors again. */
export function Validator({ children, ...options }: Props<ValidateOptions>) {
  const { rules, warn, labels, schema, onValidate } = options
  const shape = useMemo(
    () => JSON.stringify([shapeOf(rules), shapeOf(warn), labels, !schema, !onValidate]),
    [rules, warn, labels, schema, onValidate],
  )
  const revision = useMemo(() => [shape, options.revision], [shape, options.revision])
  return useStage('Validator', validate({ ...options, revision }), children)
}
