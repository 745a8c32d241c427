import { extendPath } from '../../core/data/path.js'
import { group } from '../../core/data/rows.js'
import { isContainer, isList, own } from '../../core/data/value.js'
import type { Posted } from '../../core/host.js'
import { controlsIn } from './adopt.js'
import type { Inputs } from './inputs.js'

const DISABLED = ':disabled, [aria-disabled=true]'

/** Notes the fields that are enabled and go by their own names. The result gives their values later. */
export function fieldsToPost(inputs: Inputs) {
  const elements = new Map(inputs.fields().map((element) => [element.dataset.field, element]))
  return inputs.host.postedFields((path, { isUnposted, control }) => {
    const element = elements.get(inputs.idOf(path))
    // A `useField` whose attributes are nowhere only reads its field.
    if (isUnposted || !element) return !isUnposted && control?.fields === undefined
    const named = controlsIn(element).filter(({ name }) => name && !name.startsWith('$formular'))
    const posts = (input: (typeof named)[0]) =>
      input.name.startsWith(path) && !input.matches(DISABLED)
    return !element.matches(DISABLED) && (!named.length || named.some(posts))
  })
}

const isFile = (value: unknown) => /File|Blob/.test(Object.prototype.toString.call(value))

const hasFile = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).some(hasFile) : isFile(value)

/** JSON, in which a bigint, or an instance that has only its own `toString`, is that text. */
const spell = (value: unknown) =>
  JSON.stringify(value, (_, part) =>
    typeof part === 'bigint' ||
    (Object(part) === part && !isContainer(part) && !`${part}`.startsWith('[object '))
      ? `${part}`
      : part,
  )

/** Adds each value that the body does not have as plain text. lib/server/markers.ts reads them. */
export function addTypedValues(body: FormData, posted: readonly Posted[]) {
  const sent = new Map<string, unknown[]>()
  for (const [name, value] of body) group(sent, name, value)
  const around = new Set(
    [...sent.keys()].flatMap((name) =>
      [...name.matchAll(/[.[]/g)].map(({ index }) => name.slice(0, index)),
    ),
  )
  const queue = [...posted]
  for (const { path, value, rows } of queue) {
    const name = `$formular:${path}`
    const [texts = [], marks = []] = [sent.get(path), sent.get(name)]
    const say = (text: string) => marks.includes(text) || body.append(name, text)
    if (rows !== undefined) say(`rows:${rows}`)
    else if (isContainer(value) && around.has(path) && !sent.has(`${path}[]`)) {
      // Its control posts it part by part, which leaves alone the parts that only the server has.
      if (isList(value)) say(`rows:${value.length}`)
      for (const key of isList(value) ? value.keys() : Object.keys(value))
        queue.push({ path: extendPath(path, key), value: own(value, key) })
    } else if (hasFile(value)) {
      const files = [value].flat()
      if (texts.length || !files.every(isFile)) continue
      for (const file of files) body.append(path, file as Blob)
      say(Array.isArray(value) ? 'list:file' : 'file')
    } else if (value !== undefined && (texts.length !== 1 || texts[0] !== value)) {
      say(value instanceof Date ? `moment:${spell(value)}` : `value:${spell(value)}`)
      // Some parsers keep only the last value of a name.
      if (marks.includes('secret')) body.append(name, 'secret')
    }
  }
}
