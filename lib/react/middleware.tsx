import { useInsertionEffect, useMemo, type ReactNode } from 'react'
import { assertStage, slotAt, StageHandle } from '../core/host.js'
import {
  defineStage,
  fromOperator,
  type Pipe,
  type Stage,
  type StageOptions,
} from '../core/index.js'
import { Lifetime, useCommit, useLifetime } from './lifetime.js'
import { PositionContext, usePosition } from './position.js'

/**
 * The props of `Middleware`: a stage's options, and either a function as `use` or an RxJS operator
 * as `pipe`.
 */
export type MiddlewareProps = Omit<StageOptions, 'scope' | 'label'> & { children?: ReactNode } & (
    { use: Stage; pipe?: undefined } | { pipe: Pipe; use?: undefined }
  )

/**
 * Puts a stage above its children: every change that starts beneath it must pass it.
 *
 * @example
 * <Middleware fields={['code']} use={({ code }, update) => update({ code: code.trim() })}>
 *   <Input field="code" />
 * </Middleware>
 */
export function Middleware({ use, pipe, children, ...options }: MiddlewareProps) {
  if (use && pipe) throw new TypeError('<Middleware> got both use and pipe. Nest two of them.')
  const run = pipe ? fromOperator(pipe) : use
  assertStage(run, 'The use of a <Middleware>')
  return useStage('Middleware', defineStage(options, run), children)
}

/** Renders children beneath a stage. The newest function serves; nothing resubscribes. */
export function useStage(name: string, stage: Stage, children: ReactNode): ReactNode {
  const outer = usePosition(name)
  const scope = slotAt(outer, stage.scope ?? '')
  const lifetime = useMemo(
    () => new Lifetime(new StageHandle(outer, scope, stage)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a newer stage is swapped in below
    [outer, scope],
  )
  const { handle } = lifetime
  useInsertionEffect(() => handle.setStage(stage))
  useLifetime(lifetime)
  useCommit(() => handle.refresh())
  return <PositionContext.Provider value={handle.beneath}>{children}</PositionContext.Provider>
}
