import { isList, isPlain, type Container } from '../core/data/value.js'
import { guessEncoding, isFromQueryParser } from './guess-encoding.js'
import { Refusal } from './limits.js'
import type { Settings } from './options.js'
import { entriesOfParsed, entryOfUpload, isOrdinary, type Entry } from './parsed-form.js'

/** What a parsed form post leaves open. Reading it is refused where that matters. */
export interface Doubts {
  /** Its parser may have kept only the last value of each name. */
  readonly repeats?: boolean
  /** Its parser may have made one list of `rows[0]` and `rows[2]`, as of a repeated name. */
  readonly gaps?: boolean
  /** Its parser may have put the files elsewhere. */
  readonly files?: boolean
  /** It may be JSON after all, in which an absent checkbox is not an unticked one. */
  readonly encoding?: boolean
}

export type Source =
  | { readonly json: Container }
  | { readonly json?: undefined; readonly entries: Iterable<Entry>; readonly doubts?: Doubts }

/** The request of Express, Fastify or a server like them, once a parser has read its body. */
interface NodeRequest {
  readonly headers: Container
  readonly body?: unknown
  readonly file?: unknown
  readonly files?: unknown
  readonly readableEnded?: boolean
}

/** Not `instanceof`, which the `FormData` of another realm or library would fail. */
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

const hasEntries = (body: unknown): body is Iterable<Entry> =>
  /^(FormData|URLSearchParams)$/.test(tagOf(body)) && Symbol.iterator in (body as object)

const isNodeRequest = (value: unknown): value is NodeRequest =>
  !isPlain(value) && isPlain((value as NodeRequest | undefined)?.headers)

const isUrlEncoded = (type: string) => /^\s*application\/x-www-form-urlencoded/i.test(type)
const isForm = (type: string) => isUrlEncoded(type) || /^\s*multipart\/form-data/i.test(type)

/** Tells whether a body is a form post or JSON, whatever a server has made of it. */
export function sourceOf(body: unknown, settings: Settings): Source {
  if (isNodeRequest(body)) return fromRequest(body, settings)
  if (hasEntries(body)) return { entries: body }
  assertObject(body)
  const { contentType } = settings
  const told = contentType && (isForm(contentType) ? 'form' : 'json')
  const encoding = told || guessEncoding(body, settings)
  if (encoding === 'json') return { json: body }
  const repeats = !isFromQueryParser(body) && !Object.entries(body).some(isRepeated)
  const doubts = {
    repeats,
    gaps: mayCloseGaps(body, contentType),
    files: true,
    encoding: encoding === 'likely a form',
  }
  return { entries: entriesOfParsed(body, settings.limits), doubts }
}

/** Even a parser that drops repeated names makes a list for a name that ends in `[]`. */
const isRepeated = ([name, value]: Entry) => isList(value) && !name.endsWith('[]')

/** Express's `extended` parser does, and it leaves no bracket in a name. */
const mayCloseGaps = (body: Container, type: string | null | undefined) =>
  isOrdinary(body) &&
  (!type || isUrlEncoded(type)) &&
  !Object.keys(body).some((name) => name.includes('['))

function assertObject(body: unknown): asserts body is Container {
  if (isPlain(body)) return
  const expected = 'FormData, URLSearchParams, a JSON object or the request of Express or Fastify'
  const advice = typeof (body as Request | undefined)?.formData === 'function'
  throw new Refusal(
    'body.type',
    `The body must be ${expected}, but is ${tagOf(body)}.` +
      (advice ? ' Pass await request.formData(), or await request.json().' : ''),
  )
}

function fromRequest(request: NodeRequest, settings: Settings): Source {
  const { body, headers } = request
  const type = settings.contentType || `${headers['content-type']}`
  // Where no parser took the request, Express 4 leaves an empty object.
  const isEmpty = isPlain(body) && !Object.keys(body).length && !request.file && !request.files
  if (body === undefined || (isEmpty && request.readableEnded === false)) {
    const advice =
      'Add one for its content type. @fastify/multipart needs attachFieldsToBody: true.'
    throw new Refusal('body.type', `No parser has read the body of the request. ${advice}`)
  }
  if (hasEntries(body)) return { entries: body }
  if (typeof body === 'string' && isUrlEncoded(type)) return { entries: new URLSearchParams(body) }
  assertObject(body)
  if (!isForm(type)) return { json: body }
  const uploads = uploadsOf(request).map(entryOfUpload)
  const entries = [...entriesOfParsed(body, settings.limits), ...uploads]
  return { entries, doubts: { gaps: mayCloseGaps(body, type) } }
}

/** multer has one `file`, a list of `files`, or a list for each name. In Fastify both are methods. */
const uploadsOf = ({ file, files }: NodeRequest): unknown[] =>
  [file, isPlain(files) ? Object.values(files) : files]
    .flat(2)
    .filter((upload) => upload && typeof upload === 'object')
