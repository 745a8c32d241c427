import { MAX_DEPTH } from '../core/data/path.js'

/** What one body may hold. Past any of these it is refused whole. */
export interface Limits {
  /** Posted values, `{}` and `[]` among them: 50,000. The objects and lists around them may be as many again. */
  fields: number
  /** Segments in a path: 64, which is also the most. */
  depth: number
  /** Characters in a path: 1,000. */
  pathLength: number
  /** Characters in the paths of all values, objects and lists: 4,000,000. It rises with `fields`. */
  pathTotal: number
  /** How far past the end of its list an index may be, and how many rows all lists may skip: 10,000. */
  index: number
  /** Rows that the body adds, in all lists together, gaps included: 100,000. */
  slots: number
  /** Errors in the answer: 1,000. This one refuses nothing: the error at `''` counts the rest. */
  errors: number
}

const DEFAULTS: Limits = {
  fields: 50_000,
  depth: MAX_DEPTH,
  pathLength: 1_000,
  pathTotal: 4_000_000,
  index: 10_000,
  slots: 100_000,
  errors: 1_000,
}

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULTS }
  for (const [name, limit] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new TypeError(`There is no limit "${name}". Use ${Object.keys(DEFAULTS).join(', ')}.`)
    }
    if (limit === undefined) continue
    if (typeof limit !== 'number' || !(limit >= 0)) {
      throw new TypeError(`limits.${name} must be a number of 0 or more, but is ${limit}.`)
    }
    limits[name as keyof Limits] = limit
  }
  if (given.pathTotal === undefined)
    limits.pathTotal *= Math.max(1, limits.fields / DEFAULTS.fields)
  if (limits.depth <= MAX_DEPTH) return limits
  throw new TypeError(`limits.depth can be ${MAX_DEPTH} at most, as no form holds deeper data.`)
}

/** Stops the reading of a body. It becomes the error of the whole form. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly params: Record<string, unknown> = {},
  ) {
    super(message)
  }
}

/** The fix for an object of which nothing says whether it was a form post or JSON. */
export const SAY_ENCODING = 'Pass the request of Express or Fastify itself, or set contentType.'

export const quote = (path: string) => `"${path.length > 100 ? `${path.slice(0, 100)}…` : path}"`

export function exceeded(
  limits: Limits,
  name: Exclude<keyof Limits, 'errors'>,
  path = '',
): Refusal {
  const limit = limits[name]
  const message = {
    fields: `The submission has more than ${limit} fields.`,
    depth: `The path ${quote(path)} is over ${limit} segments deep.`,
    pathLength: `The path ${quote(path)} is over ${limit} characters long.`,
    pathTotal: `The paths of the submission are over ${limit} characters long in all.`,
    index: `The path ${quote(path)} is over ${limit} rows past the end of its list.`,
    slots: `The submission adds more than ${limit} rows to its lists.`,
  }[name]
  return new Refusal(`body.${name}`, message, { limit })
}
