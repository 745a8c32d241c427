import { catchError, concatMap, EMPTY, every, from, mergeMap, takeUntil, tap } from 'rxjs'
import { ask } from './ask.js'
import { commit } from './commit.js'
import type { Engine } from './engine.js'
import { abandon, obey } from './obey.js'

/**
 * The life of every change. Changes run side by side; each asks the stages of its route in turn,
 * and is committed only if every one of them passed it. A newer change to the same path stops it.
 */
export function openPipeline(engine: Engine) {
  engine.lifecycle.toRun
    .pipe(
      mergeMap((change) =>
        from(change.route.slice(change.step)).pipe(
          concatMap((node) => ask(engine, change, node)),
          every((answer) => obey(engine, change, answer)),
          takeUntil(change.stopped),
          tap((passed) => passed && commit(engine, change)),
          catchError((cause) => (abandon(engine, change, cause), EMPTY)),
        ),
      ),
    )
    .subscribe()
}
