import { MAX_DEPTH } from '../core/data/path.js'
import { has, isContainer, own, type Container } from '../core/data/value.js'
import { isFile, withLf } from './convert.js'
import { quote, Refusal, SAY_ENCODING } from './limits.js'
import { isReacts, MARKER } from './markers.js'
import type { Settings } from './options.js'
import { firstOf, isOrdinary, isPart, isQuoted } from './parsed-form.js'

const PATH = /^([^.[]+)[.[]./

/** The parser of `@fastify/formbody` gives its objects an empty prototype of their own. */
export const isFromQueryParser = (body: Container) =>
  !isOrdinary(body) && !!Object.getPrototypeOf(body)

/** The objects and lists in a value, unless it holds something that no form can post. */
function containersOfText(
  value: unknown,
  found: Container[] = [],
  depth = 0,
): Container[] | undefined {
  if (typeof value === 'string' || isFile(value) || ArrayBuffer.isView(value)) return found
  if (!isContainer(value) || depth > MAX_DEPTH) return undefined
  const parts = Object.values(value)
  found.push(value)
  const isText = parts.every((part) => containersOfText(part, found, depth + 1))
  return isText && (parts.length || !depth) ? found : undefined
}

/** Tells what an object was parsed from, where nobody has said. With no sign of a form, it is JSON. */
export function guessEncoding(body: Container, settings: Settings) {
  const { current } = settings
  const names = Object.keys(body)
  if (names.some((name) => name.startsWith(MARKER) || isPart(firstOf(body[name]), body))) {
    return 'form'
  }
  const containers = containersOfText(body)
  if (!containers) return 'json'
  if (isFromQueryParser(body) || names.some(isReacts)) return 'form'
  if (containers.slice(1).some((inner) => Object.keys(inner).some(isQuoted))) return 'form'

  const paths = names.filter((name) => PATH.test(name) && !settings.isIgnored([name]))
  const isKnown = (key: string) => has(current, key) || settings.namesKey(key)
  if (paths.some(isKnown)) return 'json'
  if (paths.some((path) => isKnown(PATH.exec(path)![1]!))) return 'form'
  // `JSON.parse` never leaves out the prototype. Most parsers of forms do, and so does GraphQL.
  if (!containers.some(isOrdinary)) return paths.length ? 'form' : 'likely a form'
  if (paths.length && !Object.keys(current).some((key) => PATH.test(key))) {
    const message = `${quote(paths[0]!)} may be a form's field or a JSON key. ${SAY_ENCODING}`
    throw new Refusal('body.type', message)
  }

  const isBrowsers = ([name, text]: [string, unknown]) => {
    const stored = own(current, name)
    if (text === 'on') return typeof stored === 'boolean' || settings.typeAt([name]) === 'boolean'
    return typeof text === 'string' && text !== stored && withLf(text) === stored
  }
  return Object.entries(body).some(isBrowsers) ? 'likely a form' : 'json'
}
