import type { FormEvent, Patch } from '../core/index.js'

/** What happened to one change at one stage. */
export interface Visit {
  readonly outcome: FormEvent['outcome']
  readonly received: Patch
  readonly passed?: Patch
  readonly errors?: Readonly<Record<string, string>>
  /** The paths at fault, for a block. */
  readonly blocked?: readonly string[]
  /** With errors, all that a message may quote: the form's values at the time, as patches. */
  readonly quotable?: readonly Patch[]
  readonly arrived: number
  readonly left?: number
}

/** One change's way up its stages. */
export interface Journey {
  readonly id: number
  readonly source: FormEvent['source']
  readonly route: readonly string[]
  readonly proposed: Patch
  /** By index in `route`. A stage that was not reached has none. */
  readonly visits: Readonly<Record<number, Visit>>
  readonly outcome: FormEvent['outcome']
  readonly committed?: Patch
  readonly started: number
  /** The time of its latest step. */
  readonly time: number
}

type Step = FormEvent & Pick<Visit, 'quotable'>

const begin = ({ change, source, route, data, time }: FormEvent): Journey => ({
  id: change,
  source,
  route,
  proposed: data,
  visits: {},
  outcome: 'pending',
  started: time,
  time,
})

function advance(journey: Journey, event: Step): Journey {
  const { outcome, step, time } = event
  if (outcome === 'started') return begin(event)
  if (step === undefined) {
    const visits = Object.entries(journey.visits).map(([i, visit]) => [
      i,
      visit.left === undefined ? { ...visit, outcome, left: time } : visit,
    ])
    const partlyHeld = outcome === 'committed' && journey.outcome === 'failed'
    return {
      ...journey,
      time,
      visits: Object.fromEntries(visits) as Journey['visits'],
      outcome: partlyHeld ? 'failed' : outcome,
      committed: outcome === 'committed' ? event.data : journey.committed,
    }
  }
  const before = journey.visits[step]
  const visit: Visit = {
    outcome,
    received: event.data,
    passed: event.passed,
    errors: event.errors,
    quotable: event.quotable,
    blocked: outcome === 'blocked' ? event.paths : undefined,
    arrived: before && before.left === undefined ? before.arrived : journey.time,
    left: outcome === 'pending' ? undefined : time,
  }
  return {
    ...journey,
    time,
    visits: { ...journey.visits, [step]: visit },
    // The check of a submit ends with a guard's block, and no word after it.
    outcome: outcome === 'blocked' || outcome === 'failed' ? outcome : journey.outcome,
  }
}

/** Adds an event to the newest `limit` journeys, which are listed newest first. */
export function record(journeys: readonly Journey[], event: Step, limit: number) {
  const known = journeys.find(({ id }) => id === event.change)
  if (known) return journeys.map((each) => (each === known ? advance(each, event) : each))
  return [advance(begin(event), event), ...journeys].sort((a, b) => b.id - a.id).slice(0, limit)
}
