import { useInsertionEffect, useMemo, useSyncExternalStore } from 'react'
import { BehaviorSubject } from 'rxjs'
import type { FormHandle, Patch } from '../core/index.js'
import { record, type Journey } from './journey.js'

const NONE: readonly Journey[] = []

function createLog(form: FormHandle) {
  const journeys = new BehaviorSubject(NONE)
  /** The last value proposed for each path: a secret that is held is not in the data. */
  const proposed: Patch = {}
  return {
    listen(limit: number) {
      const subscription = form.events$.subscribe((event) => {
        if (event.outcome === 'started') Object.assign(proposed, event.data)
        const failed = Object.keys(event.errors ?? {}).length > 0
        const quotable = failed ? [{ '': form.data }, { ...proposed }] : undefined
        journeys.next(record(journeys.value, { ...event, quotable }, limit))
      })
      return () => subscription.unsubscribe()
    },
    subscribe(listener: () => void) {
      const subscription = journeys.subscribe(listener)
      return () => subscription.unsubscribe()
    },
    read: () => journeys.value,
    clear: () => journeys.next(NONE),
  }
}

/** A form's latest changes, newest first, and a function that forgets them. */
export function useJourneys(form: FormHandle, limit: number) {
  const log = useMemo(() => createLog(form), [form])
  // The earliest effect, so as to hear the changes that the form's own effects make.
  useInsertionEffect(() => log.listen(limit), [log, limit])
  return [useSyncExternalStore(log.subscribe, log.read, () => NONE), log.clear] as const
}
