import { MAX_DEPTH, parsePath } from '../data/path.js'
import { isList, isPlain, own, REMOVE } from '../data/value.js'

/**
 * Drafts outlive releases: docs/reference/undo-and-drafts.md describes this format, and a fixture
 * holds it.
 */
export const VERSION = 1

/** One path of a draft. An entry comes after any that it is beneath. */
export interface DraftEntry {
  readonly path: string
  readonly value: unknown
  /** It is raw text, which its field has yet to parse. */
  readonly typed?: boolean
  /** The `id` of each row on the path, outermost first, or `null` for one without. */
  readonly ids?: readonly (string | number | null)[]
  /** For each of those that was loaded and has no id, where it stood. */
  readonly places?: readonly (Place | null)[]
  /** For a list, the rows that it was loaded with. */
  readonly base?: readonly unknown[]
  readonly origins?: Origins
}

/** A row's index in its loaded list, and that list's outline. The entries of one list share the outline. */
export interface Place {
  readonly outline: readonly unknown[]
  readonly origin: number
}

/** For each row without an id, by its path within a list: its index in `base`, or `null` if it is new. */
export type Origins = Record<string, number | null>

/** The id of the record that a draft is of: `null` for a new record, `undefined` where it is not known. */
export type RecordId = string | null | undefined

const mapObject = (object: object, map: (key: string, value: unknown) => [string, unknown]) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => map(key, value)))

/** What JSON lacks is an object with one `$` key. A key of the data that starts with `$` gets another. */
function encode(value: unknown): unknown {
  if (value === REMOVE) return { $remove: true }
  if (value === undefined) return { $undefined: true }
  if (value instanceof Date) return { $date: value.toJSON() }
  if (typeof value === 'bigint') return { $bigint: `${value}` }
  if (Object.is(value, -0)) return { $number: '-0' }
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: `${value}` }
  if (isList(value)) return Array.from(value, encode)
  if (!isPlain(value)) return value
  return mapObject(value, (key, part) => [key.startsWith('$') ? `$${key}` : key, encode(part)])
}

function decodeTag(tag: string, content: unknown, depth: number): unknown {
  if (tag === '$remove' && !depth) return REMOVE
  if (tag === '$undefined') return undefined
  if (tag === '$date' && content === null) return new Date(NaN)
  if (typeof content === 'string') {
    if (tag === '$date' && !Number.isNaN(Date.parse(content))) return new Date(content)
    if (tag === '$bigint' && /^-?\d+$/.test(content)) return BigInt(content)
    if (tag === '$number' && /^(NaN|-?Infinity|-0)$/.test(content)) return Number(content)
  }
  throw new TypeError(`it has an unknown value under "${tag}"`)
}

function decode(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw new TypeError(`it has a value over ${MAX_DEPTH} levels deep`)
  if (isList(value)) return value.map((row) => decode(row, depth + 1))
  if (!isPlain(value)) return value
  const tag = Object.keys(value).find((key) => /^\$(?!\$)/.test(key))
  if (tag) return decodeTag(tag, value[tag], depth)
  return mapObject(value, (key, part) => {
    if (key === '__proto__') throw new TypeError('it has a key named __proto__')
    return [key.replace(/^\$/, ''), decode(part, depth + 1)]
  })
}

export function serialise(entries: readonly DraftEntry[], record?: RecordId): string {
  const outlines = new Map<unknown, number>()
  function spell({ outline, origin }: Place) {
    if (!outlines.has(outline)) outlines.set(outline, outlines.size)
    return [outlines.get(outline), origin]
  }
  const changes = entries.map(({ path, value, typed, ids, places, base, origins }) => ({
    path,
    value: encode(value),
    ...(typed && { typed }),
    ...(ids && { ids }),
    ...(places && { places: places.map((place) => place && spell(place)) }),
    ...(isList(base) && { base: encode(base), origins }),
  }))
  return JSON.stringify({
    version: VERSION,
    record,
    changes,
    ...(outlines.size > 0 && { outlines: [...outlines.keys()] }),
  })
}

export function recordOf(text: string): RecordId {
  try {
    const { record } = JSON.parse(text) as { record?: unknown }
    return record === null || typeof record === 'string' ? record : undefined
  } catch {
    return undefined
  }
}

const isOrigins = (value: unknown): value is Origins =>
  isPlain(value) && Object.values(value).every((it) => it === null || Number.isInteger(it))

/** Reads all of a stored draft, or throws the reason why not. */
export function deserialise(text: string): DraftEntry[] {
  let draft
  try {
    draft = Object(JSON.parse(text)) as { version?: unknown; changes?: unknown; outlines?: unknown }
  } catch {
    // The parser's own message would quote what the person typed.
    throw new TypeError('it is not JSON')
  }
  const { version, changes, outlines } = draft
  if (typeof version === 'number' && version > VERSION) {
    throw new TypeError(`it is in format ${version}, and this release reads format ${VERSION}`)
  }
  if (version !== VERSION || !isList(changes)) throw new TypeError('it is not a draft')
  function readPlace(place: unknown): Place | null {
    const [outline, origin] = [own(outlines, own(place, 0) as number), own(place, 1)]
    return isList(outline) && typeof origin === 'number' ? { outline, origin } : null
  }
  return changes.map((change) => {
    if (!isPlain(change) || typeof change.path !== 'string' || !('value' in change)) {
      throw new TypeError('one of its changes lacks a path or a value')
    }
    parsePath(change.path)
    const entry = { path: change.path, value: decode(change.value), typed: change.typed === true }
    const { ids, places, base, origins } = change
    return {
      ...entry,
      ...(isList(ids) && { ids: ids as DraftEntry['ids'] }),
      ...(isList(places) && { places: places.map(readPlace) }),
      ...(isList(base) && { base: decode(base) as unknown[] }),
      ...(isList(base) && isOrigins(origins) && { origins }),
    }
  })
}
