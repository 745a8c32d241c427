import { isContainer, isList, same } from '../core/data/value.js'
import { fromJson, jsonOf, type Posted } from './body.js'
import {
  convert,
  dayOf,
  Fault,
  isFile,
  jsonText,
  kindOf,
  parseWith,
  spells,
  withLf,
} from './convert.js'
import type { Kind } from './convert.js'
import { isText, withTypes } from './held-value.js'
import { quote, Refusal, SAY_ENCODING } from './limits.js'
import type { Marks } from './markers.js'
import { isPlainData, type Leaf, type Reader, type Site } from './reading.js'

/** The kind that the server itself knows of: by `types`, by the value there, or by its peers. */
function knownKind({ settings }: Reader, { at, current, peers }: Site): Kind | undefined {
  const declared = settings.typeAt(at)
  const kinds = current == null ? peers.map(kindOf) : [kindOf(current)]
  const found = kinds.every((kind) => kind === kinds[0]) ? kinds[0] : undefined
  if (!declared || declared === 'list') return found
  const refines = `${declared} ${found}`
  return refines === 'date moment' || refines === 'number bigint' ? found : declared
}

/** Reads an option that is no plain string, number or boolean. */
function readOption(reader: Reader, site: Site, text: string, isCounted?: boolean): unknown {
  let json
  try {
    json = JSON.parse(text)
  } catch {
    return text || null
  }
  // What the page held has been counted already.
  const option = isCounted ? json : jsonOf(fromJson(json, reader.tally, [...site.at], site.path))
  return withTypes(reader.settings, site.at, option)
}

/** The text that a page with JavaScript posts for a class instance. */
function postedText(value: unknown): unknown {
  return kindOf(value) === 'other' ? JSON.parse(jsonText(value) ?? 'null') : undefined
}

/** Reads one posted value. It gives `site.current` itself for one that was not edited. */
function readValue(reader: Reader, site: Site, posted: unknown, marks: Marks = {}): unknown {
  const { current } = site
  const declared = reader.settings.typeAt(site.at)
  const known = knownKind(reader, site)
  if (reader.typed && isContainer(current) && posted !== null && !isContainer(posted)) {
    throw new Fault('invalid', 'has the wrong type')
  }
  const parser = reader.settings.parserAt(site.at)
  if (parser && isText(posted)) {
    const text = `${posted}`
    const isUnedited = spells(text, current, 'other', marks) || text === postedText(current)
    return isUnedited ? current : parseWith(parser, text, marks)
  }
  if (typeof posted !== 'string') {
    if (kindOf(current) === 'other' && jsonText(posted) === jsonText(current)) return current
    const kind = kindOf(posted)
    const fits = kind === known || (kind === 'moment' && known === 'date')
    if (!kind || !known || fits || (reader.typed && !declared)) return posted
    const words = isFile(posted) ? `takes no file, unless types says 'file'` : `has the wrong type`
    throw new Fault('invalid', words)
  }

  const text = reader.typed ? posted : withLf(posted)
  if (marks.cleared && !declared) return null
  if (marks.type === 'file') return convert(text, 'file', '')
  const isDay = marks.type === 'date' && known === 'string' && !declared && dayOf(current)
  const kind = isDay ? 'date' : (known ?? marks.type ?? 'string')
  if (reader.typed ? text === current : spells(text, current, kind, marks)) return current
  if (kind === 'other' && text === postedText(current)) return current
  if (marks.type === 'json') {
    const option = readOption(reader, site, text, marks.exact)
    if (!known || kindOf(option) === known) return option
  }
  if (reader.typed && (kind === 'json' || kind === 'other')) return text
  return convert(text, kind, marks.locale ?? reader.settings.locale)
}

/** An empty file input posts a file without a name, or no text. Fastify names it "undefined". */
const isNoFile = (value: unknown) =>
  isFile(value) && !value.size && (!value.name || value.name === 'undefined')

function readOne(reader: Reader, site: Site, values: unknown[], marks: Marks = {}): unknown {
  const isBoolean = knownKind(reader, site) === 'boolean' || marks.type === 'boolean'
  // A hidden field before a checkbox or a radio is the usual way to post "none".
  if (values.length > 1 && new Set(values).size > 1 && !isBoolean && !marks.choice) {
    throw new Fault('invalid', 'was sent several times, with different values')
  }
  return readValue(reader, site, values.at(-1), marks)
}

/** Reads a name that is posted once for each member of a list. */
function readMany(reader: Reader, site: Site, values: unknown[], marks: Marks = {}): unknown {
  const old = isList(site.current) ? site.current : []
  const peers = (old.length ? [old] : site.peers.filter(isList))
    .flatMap((list) => list.slice(0, 8))
    .slice(0, 8)
  const spell = (item: unknown) =>
    isContainer(item) || marks.type === 'json' ? jsonText(item) : `${item}`
  const byText = new Map(old.map((item) => [spell(item), item]))
  for (const item of old) if (kindOf(item) === 'other') byText.set(`${postedText(item)}`, item)
  const posted = values.length === 1 && values[0] === '' && !marks.shown ? [] : values
  const members = posted.map((value, i) => {
    const current = byText.get(value as string)
    return readValue(reader, { ...site, at: [...site.at, i], current, peers }, value, marks)
  })
  // Ticked boxes are posted in the order of the page, which need not be that of the data.
  const [before, after] = [new Set(old), new Set(members)]
  const unedited =
    isList(site.current) &&
    members.length === old.length &&
    before.size === after.size &&
    members.every((member) => before.has(member))
  if (marks.exact) return members
  return unedited && (marks.shown || after.size === members.length) ? site.current : members
}

/** What it means that a control was on the page and posted nothing. */
function readAbsence(reader: Reader, site: Site, many: boolean, marks: Marks = {}): unknown {
  const declared = reader.settings.typeAt(site.at)
  // A locked control may well be disabled, and so post nothing whatever its value.
  const implied = !reader.typed && !reader.isLocked(site.at)
  if (many) return (marks.shown && marks.list) || (implied && declared === 'list') ? [] : undefined
  if (implied && declared === 'boolean') return false
  const kind = knownKind(reader, site) ?? marks.type
  if (!marks.shown || marks.list || (kind !== marks.type && marks.type !== 'json')) return undefined
  if (!marks.choice) return false
  return kind === 'string' && site.current != null ? '' : null
}

const PASS_MORE = 'Pass the FormData itself, or the request of Express or Fastify.'

/** Refuses the body if what its parser may have dropped would change the reading of this field. */
function assertWhole(reader: Reader, site: Site, { values = [], marks }: Posted, many: boolean) {
  const { repeats, gaps, files } = reader.doubts
  const refuse = (what: string, advice = PASS_MORE) => {
    const message = `The parser may have dropped ${what} of ${quote(site.path)}. ${advice}`
    throw new Refusal('body.parser', message)
  }
  if (files && marks?.type === 'file' && !values.length) refuse('the file')
  if (repeats && many && values.length === 1 && !marks?.bracketed) refuse('all but the last value')
  const shrinks = isList(site.current) && values.length > 1 && values.length < site.current.length
  if (gaps && shrinks && !marks?.list && reader.settings.typeAt(site.at) !== 'list') {
    refuse('the indexes', "Name rows with dots, as in rows.2, or say 'list' in types.")
  }
  // A secret number has two markers, and the first has its locale.
  if (repeats && marks?.secret && knownKind(reader, site) === 'number') refuse('the locale')
}

/** Reads a path that has no fields beneath it. */
export function readLeaf(reader: Reader, site: Site, node: Posted): Leaf | undefined {
  const { settings, typed } = reader
  const { at, path, current } = site
  const { marks } = node
  const declared = settings.typeAt(at)
  const known = knownKind(reader, site)
  const takesFiles = known === 'file' || marks?.type === 'file'
  const given = node.children ? [jsonOf(node)] : (node.values ?? [])
  const values = given.filter((value) => !isNoFile(value) && !(takesFiles && value === ''))
  if (given.length && !values.length) return undefined

  const example = current ?? site.peers[0]
  const many =
    declared === 'list' ||
    (!typed && isList(example)) ||
    (!typed && !known && (marks?.list ?? values.length > 1))
  assertWhole(reader, site, node, many)
  const locked = reader.isLocked(at)
  const hidden = locked || marks?.secret || settings.isSecret(at)
  const showing = (value: unknown) => (hidden || !isPlainData(value) ? undefined : value)
  const asPosted = many && !typed ? values : values.at(-1)

  let value
  try {
    if (marks?.cleared && many) value = declared ? [] : null
    else if (marks?.exact && marks.list && !many) throw new Fault('invalid', 'has the wrong type')
    else if (!values.length) value = readAbsence(reader, site, many, marks)
    else if (many && !(typed && values[0] === null)) value = readMany(reader, site, values, marks)
    else value = readOne(reader, site, values, marks)
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault
    return { kind: 'leaf', path, fault, shown: showing(asPosted) }
  }

  const blank =
    !typed &&
    !(marks?.exact && current === null) &&
    (values.length ? values.at(-1) === '' && !many : value !== undefined)
  if (blank && current === undefined) {
    // On the page, a field that nobody filled in stays unset. Something new has no such history.
    if (locked || !(site.fresh || declared)) return undefined
    if (values.length) value = (known ?? marks?.type ?? 'string') === 'string' ? '' : null
  } else if (blank && current === null) {
    value = null
  }
  if (value === undefined) return undefined
  if (same(value, current)) return { kind: 'leaf', path, shown: showing(value) }
  if (reader.doubts.encoding && !values.length) {
    if (!current) return undefined
    const message = `${quote(path)} is absent, which clears it in a form post but not in JSON.`
    throw new Refusal('body.type', `${message} ${SAY_ENCODING}`)
  }
  return { kind: 'leaf', path, value, shown: showing(isPlainData(value) ? value : asPosted) }
}
