import { isContainer } from './value.js'

/** What a date object of dayjs, Moment, Luxon, Temporal or `@internationalized/date` stands for. */
export interface DateObject {
  /** The `yyyy-mm-dd` day that it shows, if it has one. */
  readonly day?: string
  /** Set if it is a point in time, and not only a day or a time on a wall clock. */
  readonly moment?: Date
}

/** Knows them by their members, so as to depend on none. An invalid one has no day. */
export function readDateObject(value: unknown): DateObject | undefined {
  if (typeof value !== 'object' || !value || isContainer(value)) return undefined
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- another library's object
  const it = value as any
  if (it.isSame && it.toDate) {
    const parts = [it.year(), it.month() + 1, it.date()]
    const day = parts.map((part, i) => `${part}`.padStart(i ? 2 : 4, '0')).join('-')
    return it.isValid() ? { day, moment: it.toDate() } : {}
  }
  const day = /^\d{4}-\d\d-\d\d/.exec(it.toString())?.[0]
  if (it.toJSDate) return { day, moment: it.toJSDate() }
  if (typeof it.epochMilliseconds === 'number') {
    return { day: it.timeZoneId && day, moment: new Date(it.epochMilliseconds) }
  }
  if (!day || !(it.calendar ?? it.calendarId)) return undefined
  return { day, moment: it.timeZone && it.toDate() }
}
