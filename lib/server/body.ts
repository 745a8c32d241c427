import { extendPath, parsePath, type Segment } from '../core/data/path.js'
import { isContainer, isList } from '../core/data/value.js'
import { applyHeldValue } from './held-value.js'
import { exceeded, quote, Refusal } from './limits.js'
import { isReacts, MARKER, readMarker, type Marks } from './markers.js'
import type { Settings } from './options.js'
import type { Entry } from './parsed-form.js'
import { sourceOf, type Doubts } from './source.js'
import type { Tally } from './tally.js'

/** What a body holds at one path, before anything is known of the data there. */
export interface Posted {
  values?: unknown[]
  children?: Map<string, Posted>
  /** The children are spelt as the rows of a list. */
  indexed?: boolean
  marks?: Marks
  /** For JSON, the value itself. */
  json?: unknown
}

export interface Body {
  readonly root: Posted
  /** It is JSON: its values have types, and what it lacks says nothing. */
  readonly typed: boolean
  readonly doubts: Doubts
}

export function readBody(body: unknown, tally: Tally): Body {
  const source = sourceOf(body, tally.settings)
  return source.json
    ? { root: fromJson(source.json, tally), typed: true, doubts: {} }
    : { root: fromEntries(source.entries, tally), typed: false, doubts: source.doubts ?? {} }
}

/** In a multipart body, a browser escapes the quotes of `hosts["a.b"]`. Not every parser undoes that. */
const unescaped = (name: string) => (name.includes('[%22') ? name.replaceAll('%22', '"') : name)

function segmentsOf(name: string, { limits }: Settings): Segment[] {
  if (name.length > limits.pathLength) throw exceeded(limits, 'pathLength', name)
  let segments
  try {
    segments = parsePath(unescaped(name))
  } catch (error) {
    throw new Refusal('body.path', (error as Error).message)
  }
  if (!segments.length) throw new Refusal('body.path', 'A field has no name.')
  if (segments.length > limits.depth) throw exceeded(limits, 'depth', name)
  return segments
}

function fromEntries(entries: Iterable<Entry>, tally: Tally): Posted {
  const { settings } = tally
  const { limits } = settings
  const buttons = new Set<string>()
  let markers = 0
  for (const [name, value] of entries) {
    tally.size += name.length
    if (!name.startsWith(MARKER)) tally.field(value)
    else if (++markers > 2 * limits.fields) throw exceeded(limits, 'fields')
    else if (value === 'button') buttons.add(name).add(name.slice(MARKER.length))
  }

  const root: Posted = { children: new Map() }
  const holding = new Map<Posted, readonly [Segment[], string]>()
  for (const [name, value] of entries) {
    if (isReacts(name) || buttons.has(name)) continue
    const isMarker = name.startsWith(MARKER)
    const path = isMarker ? name.slice(MARKER.length) : name
    const bracketed = path.endsWith('[]')
    const segments = segmentsOf(bracketed ? path.slice(0, -2) : path, settings)
    if (settings.isIgnored(segments)) continue
    if (value instanceof Refusal) throw value
    let node = root
    let length = -1
    for (const [i, segment] of segments.entries()) {
      const key = `${segment}`
      const children = (node.children ??= new Map())
      node.indexed = (node.indexed ?? true) && typeof segment === 'number'
      length += key.length + 1
      if (!children.has(key)) {
        tally.node(i + 1, length)
        children.set(key, {})
      }
      node = children.get(key)!
    }
    if (node.values && !isMarker) tally.paths(1, segments.length + 1, length)
    if (isMarker) node.marks = { ...node.marks, ...readMarker(name, value) }
    else (node.values ??= []).push(value)
    if (bracketed) node.marks = { ...node.marks, list: true, bracketed }
    if (node.marks?.held !== undefined) holding.set(node, [segments, path])
  }
  for (const [node, [at, path]] of holding) {
    // This counts it against the limits, and takes out what is to be ignored.
    const { held } = node.marks!
    if (isContainer(held) || !node.values)
      node.marks!.held = jsonOf(fromJson(held, tally, at, path))
    applyHeldValue(node)
    // A control may post the parts of its value under names of their own.
    node.children = node.indexed = undefined
  }
  return root
}

export function fromJson(json: unknown, tally: Tally, at: Segment[] = [], path = ''): Posted {
  const { settings } = tally
  const { limits } = settings
  if (at.length > limits.depth) throw exceeded(limits, 'depth', path)
  if (path.length > limits.pathLength) throw exceeded(limits, 'pathLength', path)
  tally.node(at.length, path.length)
  const node: Posted = { json }
  if (!isContainer(json)) {
    // To a form, a function would be an updater, and one symbol is REMOVE.
    if (typeof json === 'function' || typeof json === 'symbol') {
      throw new Refusal('body.type', `${quote(path)} holds a ${typeof json}, which is no data.`)
    }
    tally.field(json)
    node.values = [json]
    return node
  }

  node.indexed = isList(json)
  node.children = new Map()
  for (const key of isList(json) ? json.keys() : Object.keys(json)) {
    const here = [...at, key]
    const name = `${key}`
    if (name === '__proto__') {
      const message = `The path ${quote(extendPath(path, key))} goes through __proto__.`
      throw new Refusal('body.path', message)
    }
    if (!at.length && name.startsWith(MARKER)) {
      const advice = 'Pass the FormData itself, or a URLSearchParams.'
      throw new Refusal('body.type', `The body is a form's fields copied into an object. ${advice}`)
    }
    const value = json[key as number]
    if ((!at.length && isReacts(name)) || settings.isIgnored(here)) continue
    if (value === undefined && !node.indexed) continue
    tally.size += node.indexed ? 1 : name.length
    node.children.set(name, fromJson(value, tally, here, extendPath(path, key)))
  }
  // The stages have as much to do for an empty object or list as for a value.
  if (at.length && !node.children.size) tally.field(json)
  return node
}

/** A copy of posted JSON, without what is to be ignored. */
export function jsonOf({ children, indexed, json }: Posted): unknown {
  if (!children) return json
  const parts = [...children].map(([key, child]) => [key, jsonOf(child)] as const)
  return indexed ? parts.map(([, value]) => value) : Object.fromEntries(parts)
}
