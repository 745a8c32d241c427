/** Bare digits are a number; anything else, quoted digits included, is a string. */
export type Segment = string | number

/** A pattern's `*`. */
export const ANY = null
export type Pattern = readonly (Segment | typeof ANY)[]

export const MAX_DEPTH = 64

const SEGMENT = /(?:^|(?<!^)\.)([^.[\]]+)|\[(?:(\d+|\*)|("(?:[^"\\]|\\.)*")|'([^'\\]*)')\]/y

export const isIndex = (key: string) => key < ':' && /^(?:0|[1-9]\d{0,14})$/.test(key)

/** `/^[a-z_]\w*$/i`, as a loop. Every path comes by here, and for short texts that is much faster. */
function isName(text: string) {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    const isLetter = (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95
    if (!isLetter && !(i > 0 && code >= 48 && code <= 57)) return false
  }
  return text !== ''
}

export const toSegment = (key: string): Segment => (isIndex(key) ? Number(key) : key)

export function refusePath(path: string, reason: string): never {
  const shown = path.length > 200 ? `${path.slice(0, 200)}…` : path
  throw new TypeError(`The path "${shown}" ${reason}.`)
}

const refuseSpelling = (path: string) =>
  refusePath(path, 'is malformed. Write it like address.city, rows[0].name or hosts["a.b"]')

function unquote(path: string, quoted: string): string {
  try {
    return JSON.parse(quoted) as string
  } catch {
    return refuseSpelling(path)
  }
}

export function parsePattern(path: string): Pattern {
  if (typeof path !== 'string') {
    throw new TypeError(`Expected a path such as "address.city", but got ${typeof path}.`)
  }
  if (isName(path) && path !== '__proto__') return [path]
  if (!parsed.has(path)) {
    if (parsed.size >= MOST_PARSED) parsed.clear()
    parsed.set(path, readSegments(path))
  }
  return [...parsed.get(path)!]
}

/** Each stage reads the path of a key anew. On a server paths come from requests, hence the limit. */
const parsed = /* @__PURE__ */ new Map<string, Pattern>()
const MOST_PARSED = 500

function readSegments(path: string): Pattern {
  const segments = []
  for (SEGMENT.lastIndex = 0; SEGMENT.lastIndex < path.length;) {
    const [, word, index, double, single] = SEGMENT.exec(path) ?? refuseSpelling(path)
    const bare = word ?? index
    const segment = bare === '*' ? ANY : bare ? toSegment(bare) : (single ?? unquote(path, double!))
    if (segment === '__proto__') refusePath(path, 'goes through __proto__. Use another key')
    if (segments.push(segment) > MAX_DEPTH) refusePath(path, `is over ${MAX_DEPTH} segments deep`)
  }
  return segments
}

/**
 * Splits a path into its segments, or throws an error that names it. `''` has none.
 *
 * @example
 * parsePath('rows[0].name') // ['rows', 0, 'name']
 */
export function parsePath(path: string): Segment[] {
  if (path === '') return []
  const pattern = parsePattern(path)
  return (pattern.includes(ANY) ? pattern.map((part) => part ?? '*') : pattern) as Segment[]
}

/**
 * Spells segments the one way that the library hands paths out.
 *
 * @example
 * formatPath(['hosts', 'a.b', 0]) // 'hosts["a.b"].0'
 */
export function formatPath(segments: readonly Segment[]): string {
  return segments.reduce<string>(extendPath, '')
}

export function extendPath(path: string, segment: Segment): string {
  if (
    typeof segment === 'string' &&
    !isName(segment) &&
    (/^\*?$|[.[\]]/.test(segment) || isIndex(segment))
  ) {
    return `${path}[${JSON.stringify(segment)}]`
  }
  return path ? `${path}.${segment}` : `${segment}`
}

/** Whether a pattern and a path agree as far as both go, so that one contains the other. */
export function overlaps(pattern: Pattern, segments: readonly Segment[]): boolean {
  return pattern.every(
    (part, i) => part === ANY || i >= segments.length || `${part}` === `${segments[i]}`,
  )
}

/** Whether a path is at or beneath a pattern. */
export function covers(pattern: Pattern, segments: readonly Segment[]): boolean {
  return pattern.length <= segments.length && overlaps(pattern, segments)
}
