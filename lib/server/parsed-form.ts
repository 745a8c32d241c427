import { isList, isPlain, own, type Container } from '../core/data/value.js'
import { exceeded, quote, Refusal, type Limits } from './limits.js'
import { MARKER } from './markers.js'

/** One name and value of a form post. */
export type Entry = [name: string, value: unknown]

/** What stood between the brackets of a name like `hosts["a.b"]`. */
export const isQuoted = (key: string) => /^(".*"|%22.*%22)$/s.test(key)

/** What `@fastify/multipart` attaches to the body for a field or a file. */
export const isPart = (value: unknown, body: Container): value is Container =>
  isPlain(value) && value.fields === body

/** As `JSON.parse` and Express make them. Other parsers of forms leave out the prototype. */
export const isOrdinary = (value: unknown) => isPlain(value) && 'hasOwnProperty' in value

/** Not `flat()`, which would visit each gap of multer's list for `rows[999999999]`. */
export const firstOf = (value: unknown) => (isList(value) ? value[0] : value)

const isRowCount = (marker: unknown) => typeof marker === 'string' && marker.startsWith('rows:')

const lost = (name: string, what: string, advice: string) =>
  new Refusal('body.parser', `The parser has lost ${what} ${quote(name)}. ${advice}`)

/** multer takes the UTF-8 of names for Latin-1, so that `größe` arrives as `grÃ¶ÃŸe`. */
function mendName(name: string) {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(name) || /[\u0100-\uffff]/.test(name)) return name
  const bytes = Uint8Array.from(name, (character) => character.charCodeAt(0))
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return name
  }
}

const toFile = (bytes: Uint8Array, name: unknown, type: unknown) =>
  new File([bytes as BlobPart], mendName(`${name ?? ''}`), { type: `${type ?? ''}` })

/** The entry for a file that multer has taken out of the body. */
export function entryOfUpload(upload: unknown): Entry {
  const { fieldname, originalname, mimetype, buffer } = upload as Container
  if (typeof fieldname === 'string' && ArrayBuffer.isView(buffer)) {
    return [mendName(fieldname), toFile(buffer as Uint8Array, originalname, mimetype)]
  }
  if (typeof fieldname !== 'string') {
    const advice = 'Read uploads with multer, or pass a FormData.'
    throw new Refusal('body.parser', `The request has files of an unknown kind. ${advice}`)
  }
  const advice = "Use multer's memoryStorage, or list the field in ignore and store it yourself."
  return [mendName(fieldname), lost(fieldname, 'the contents of', advice)]
}

function valueOfPart(name: string, part: Container): unknown {
  const { type, value, valueTruncated, _buf: bytes, filename, mimetype } = part
  if (valueTruncated) return lost(name, 'the end of', 'Raise its limit on the size of a field.')
  if (type === 'field') return typeof value === 'string' ? value : JSON.stringify(value)
  if (ArrayBuffer.isView(bytes)) return toFile(bytes as Uint8Array, filename, mimetype)
  return lost(name, 'the contents of', 'Remove onFile, or list the field in ignore.')
}

/**
 * Turns the object that a parser made of a form post back into its entries. Where the parser has
 * lost something, the entry's value is a `Refusal`, which counts unless the field is ignored.
 */
export function entriesOfParsed(body: Container, limits: Limits): Entry[] {
  const entries: Entry[] = []
  // Express's `extended` parser closes gaps between indexes, and drops what follows a bracket.
  const rearranged = (name: string) =>
    lost(name, 'the exact names in', 'Use express.urlencoded({ extended: false }).')

  function add(name: string, value: unknown) {
    if (name.length > limits.pathLength + MARKER.length) throw exceeded(limits, 'pathLength', name)
    if (entries.length > 3 * limits.fields) throw exceeded(limits, 'fields')
    if (isPart(value, body)) entries.push([name, valueOfPart(name, value)])
    else if (isList(value)) addList(name, value)
    else if (isOrdinary(value)) entries.push([name, rearranged(name)])
    else if (isPlain(value)) addObject(name, value)
    else if (!ArrayBuffer.isView(value)) entries.push([name, value])
    else if (!value.byteLength) entries.push([name, new File([], '')])
    else entries.push([name, lost(name, 'the file name of', 'Set attachFieldsToBody: true.')])
  }

  function addObject(name: string, fields: Container) {
    for (const [key, value] of Object.entries(fields)) {
      // Hono's `dot` option lets the marker of a row's field overwrite that of its list.
      if (name.startsWith(MARKER) && !isQuoted(key)) {
        throw lost(name, 'part of', 'Pass the FormData itself.')
      }
      add(isQuoted(key) ? `${name}[${mendName(key)}]` : `${name}.${mendName(key)}`, value)
    }
  }

  /** A list comes of a repeated name, or of names like `rows[2]` and `tags[]`. */
  function addList(name: string, list: unknown[]) {
    const members = Object.entries(list)
    const isFlat = members.every(
      ([, value]) => isPart(value, body) || !(isPlain(value) || isList(value)),
    )
    const isRepeated = isFlat && members.length === list.length
    const rows = isRowCount(firstOf(own(body, MARKER + name)))
    const isBracketed = !name.endsWith('[]') && (!isRepeated || list.length === 1 || rows)
    if (isBracketed && isOrdinary(body)) return void entries.push([name, rearranged(name)])
    for (const [index, value] of members) {
      add(!isBracketed ? name : isRepeated && !rows ? `${name}[]` : `${name}[${index}]`, value)
    }
  }

  for (const [name, value] of Object.entries(body)) add(mendName(name), value)
  return entries
}
