import { every, map, Observable } from 'rxjs'
import type { Answer } from './answer.js'
import { ask } from './ask.js'
import type { Change } from './change.js'
import { commit } from './commit.js'
import type { Engine } from './engine.js'
import { abandon, obey } from './obey.js'

/**
 * The way of every change. Changes run side by side; each asks the stages of its route one after
 * another, and is committed only if every one of them passed it.
 */
export function openPipeline(engine: Engine) {
  engine.lifecycle.toRun.subscribe((change) =>
    answersTo(engine, change)
      .pipe(
        every((answer) => obey(engine, change, answer)),
        map((passed) => passed && commit(engine, change)),
      )
      .subscribe({ error: (cause) => abandon(engine, change, cause) }),
  )
}

/**
 * The answer of each stage, until the change is stopped, as by a newer one for the same path. It is
 * `concatMap` and `takeUntil` written out: they take promises and async iterables too, which weighs 2.5 kB.
 */
function answersTo(engine: Engine, change: Change) {
  return new Observable<Answer>((answers) => {
    answers.add(change.stopped.subscribe(() => answers.unsubscribe()))
    const askFrom = (step: number) => {
      const node = change.route[step]
      if (answers.closed || !node) return answers.complete()
      answers.add(
        ask(engine, change, node).subscribe({
          next: (answer) => answers.next(answer),
          error: (cause) => answers.error(cause),
          complete: () => askFrom(step + 1),
        }),
      )
    }
    askFrom(change.step)
  })
}
