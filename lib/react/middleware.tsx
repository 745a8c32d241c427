import { useInsertionEffect, useMemo, type ReactNode } from 'react'
import { slotAt } from '../core/form/update.js'
import { Mount } from '../core/pipeline/mount.js'
import { assertStage, defineStage, type Stage, type StageOptions } from '../core/pipeline/stage.js'
import { refresh } from '../core/pipeline/watch.js'
import { fromOperator, type Pipe } from '../core/stages/pipe.js'
import { useCommit, useLifetime } from './lifetime.js'
import { MountedStage } from './mounted-stage.js'
import { PlaceContext, usePlace } from './place.js'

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
  const outer = usePlace(name)
  const scope = slotAt(outer, stage.scope ?? '')
  const { place, mounted } = useMemo(() => {
    const mount = new Mount(stage, scope, outer.mount)
    return { place: { ...outer, mount }, mounted: new MountedStage(outer.engine, mount) }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a newer stage is swapped in below
  }, [outer, scope])
  useInsertionEffect(() => place.mount.serve(stage))
  useLifetime(mounted)
  useCommit(() => refresh(place.engine, place.mount))
  return <PlaceContext.Provider value={place}>{children}</PlaceContext.Provider>
}
