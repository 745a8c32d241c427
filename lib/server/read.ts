import { ANY, extendPath, isIndex, overlaps, toSegment, type Segment } from '../core/data/path.js'
import { isBlank, isList, isPlain, keysOf, own } from '../core/data/value.js'
import type { Posted } from './body.js'
import { Fault, kindOf } from './convert.js'
import { exceeded, Refusal } from './limits.js'
import { matchByContent, matchByKey, matchByPlace, type Order } from './match-rows.js'
import { readLeaf } from './read-leaf.js'
import { dataOf, type Reader, type Reading, type Site } from './reading.js'

/** How many other rows are asked for the type of a field. */
const PEERS = 8

/** How many new rows that post nothing a page may well show, beyond one for each that posts. */
const BLANK_ROWS = 20

const misfit = ({ path }: Site, words: string, code = 'invalid'): Reading => ({
  kind: 'leaf',
  path,
  fault: new Fault(code, words),
})

/** Reads what was posted at and beneath a path, by the shape of the data there. */
export function read(reader: Reader, site: Site, node: Posted): Reading | undefined {
  const { at, current } = site
  const { children, values, marks } = node
  const declared = reader.settings.typeAt(at)
  const counted = marks?.rows !== undefined
  if (!children && !counted) {
    const untold = !values && !marks && declared !== 'list'
    if (untold && isPlain(current)) return readFields(reader, site, node)
    if (untold && isList(current) && !declared) return readRows(reader, site, node, current.length)
    return readLeaf(reader, site, node)
  }
  if (values) return misfit(site, 'was sent both as one value and as several fields')

  if (current == null) reader.tally.added++
  const shape = shapeAt(reader, site, node)
  if (!reader.typed) {
    if (shape === 'rows') return readRows(reader, site, node, marks?.rows ?? 0)
    if (shape === 'fields' && !counted) return readFields(reader, site, node)
    return misfit(site, shape === 'leaf' ? 'is one value, with no fields of its own' : 'is no list')
  }
  const fits = shape === (node.indexed ? 'rows' : 'fields')
  if (!fits && declared === 'list') return misfit(site, 'must be a list')
  // Rules are written for one shape: `length` would count the members of a list in place of a text.
  if (!fits && current != null && kindOf(current) !== 'other') {
    return misfit(site, 'has the wrong type')
  }
  if (!fits || (!current && !children!.size)) return readLeaf(reader, site, node)
  return shape === 'rows' ? readRows(reader, site, node, 0) : readFields(reader, site, node)
}

/** What stands at a path that has something posted beneath it. The body has the last say. */
function shapeAt({ settings, typed }: Reader, { at, current, peers }: Site, node: Posted) {
  const shapeOf = (value: unknown) => (isList(value) ? 'rows' : isPlain(value) ? 'fields' : 'leaf')
  const declared = settings.typeAt(at)
  if (isList(current) || (declared === 'list' && isBlank(current))) return 'rows'
  if (declared) return 'leaf'
  if (current != null) return shapeOf(current)
  const shapes = new Set(typed ? [] : peers.map(shapeOf))
  if (shapes.size === 1) return [...shapes][0]!
  return node.indexed || node.marks?.rows !== undefined ? 'rows' : 'fields'
}

/** The keys beneath a path whose absence may say something, such as that of an unticked checkbox. */
function unposted({ settings, typed }: Reader, { at, current }: Site): string[] {
  if (typed) return []
  return settings.unposted.flatMap((pattern) => {
    if (pattern.length <= at.length || !overlaps(pattern, at)) return []
    const part = pattern[at.length]
    if (part === ANY) return keysOf(current)
    const reaches = pattern.length === at.length + 1 || !isBlank(own(current, part!))
    return reaches ? `${part}` : []
  })
}

function readFields(reader: Reader, site: Site, { children = new Map() }: Posted) {
  const fields: [Segment, Reading][] = []
  for (const key of new Set([...children.keys(), ...unposted(reader, site)])) {
    // Where there is no object yet, bare digits would make a list.
    const segment = site.current ? toSegment(key) : key
    const field = read(
      reader,
      {
        at: [...site.at, segment],
        path: extendPath(site.path, segment),
        current: own(site.current, key),
        peers: site.peers.map((peer) => own(peer, key)).filter((peer) => peer != null),
        fresh: site.fresh,
      },
      children.get(key) ?? {},
    )
    if (field) fields.push([segment, field])
  }
  return fields.length || reader.typed ? ({ kind: 'fields', fields } as const) : undefined
}

function readRows(reader: Reader, site: Site, node: Posted, count: number): Reading | undefined {
  const { limits } = reader.settings
  const { children = new Map<string, Posted>() } = node
  const old = isList(site.current) ? site.current : []
  let length = count
  for (const key of children.keys()) {
    if (!isIndex(key)) return misfit(site, 'is a list, whose rows have numbers and not names')
    length = Math.max(length, +key + 1)
  }
  if (length - 1 - Math.max(old.length, children.size - 1) > limits.index) {
    throw exceeded(limits, 'index', extendPath(site.path, length - 1))
  }
  // Rows with gaps between them are a view of the list, and not all of it.
  if (children.size < length && node.marks?.rows === undefined)
    length = Math.max(length, old.length)
  reader.slots += Math.max(0, length - old.length)
  if (reader.slots > limits.slots) throw exceeded(limits, 'slots')
  if (!length && !old.length) return undefined

  const posted = Array.from({ length }, (_, i) => children.get(`${i}`))
  // A gap costs the sender nothing, and the stages as much as a row.
  const gaps = posted.slice(old.length).filter((row) => !row).length
  reader.gaps += gaps
  reader.tally.added += gaps
  if (reader.gaps > limits.index) {
    const message = `The submission skips more than ${limits.index} rows in its lists.`
    throw new Refusal('body.index', message, { limit: limits.index })
  }
  reader.tally.paths(gaps, site.at.length + 1, extendPath(site.path, length).length)
  const peers = [old, ...site.peers.filter(isList)]
    .flatMap((rows) => rows.slice(0, PEERS))
    .filter((row) => row != null)
    .slice(0, PEERS)
  const readRow = (from: Reader, i: number, index: number | null) =>
    read(
      from,
      {
        at: [...site.at, i],
        path: extendPath(site.path, i),
        current: old[index ?? -1],
        peers,
        fresh: index === null,
      },
      posted[i] ?? {},
    )

  let order: Order | undefined = matchByKey(old, posted, reader.settings.rowKeyAt(site.at))
  if (!order && (!old.length || children.size < length)) order = matchByPlace(old, length)
  else if (!order) {
    const trial = { ...reader, isLocked: () => false }
    order = matchByContent(
      old,
      posted.map((_, i) => dataOf(readRow(trial, i, null), undefined)),
    )
  }
  if (!order) {
    const advice = 'Post an id with each row, or name its key in rowKeys'
    return misfit(site, `has rows that cannot be told apart. ${advice}`, 'rows.ambiguous')
  }
  const moved = length !== old.length || order.some((index, i) => index !== i)
  const rows = order.map((index, i) =>
    posted[i] || index !== null ? readRow(reader, i, index) : undefined,
  )
  const sparse = gaps > children.size + BLANK_ROWS
  return { kind: 'rows', rows, order: moved ? order : undefined, sparse }
}
