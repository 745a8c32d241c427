import type { Patch } from '../contract/stage.js'
import { writtenFor } from '../contract/written.js'
import { nameOf, type StageNode } from '../state/stage-tree.js'
import { warnOnce } from './warn.js'

/** The keys that a function reads from its first argument with no check, as far as its source shows. */
function keysReadBy(code: object): string[] {
  const source = Function.prototype.toString.call(code)
  const head = /^(?:async\b\s*)?(?:[\w$\s]*\(\s*)?(?:\{([^}]*)\}|([\w$]+))/.exec(source)
  const name = head?.[2]?.replaceAll('$', '\\$')
  const all = (pattern: string) => (name ? [...source.matchAll(new RegExp(pattern, 'g'))] : [])
  const members = all(`(?<![\\w$.])${name}(?:\\.([\\w$]+)|\\[["']([^"']+)["']\\])`)
  const destructured = [
    head?.[1] ?? '',
    ...all(`\\{([^{}]*)\\}\\s*=\\s*${name}\\b`).map(([, it]) => it!),
  ]
    .flatMap((list) => list.split(','))
    .flatMap((item) => /^\s*["']?([\w$][\w$.]*)[^=]*$/.exec(item)?.[1] ?? [])
  const checks = (key: string) =>
    [`${key}?.`, `${key}&&`, `${key}??`, `"${key}"in`, `'${key}'in`].some((check) =>
      source.replace(/\s/g, '').includes(check),
    )
  return [...members.map(([, word, quoted]) => word ?? quoted!), ...destructured].filter(
    (key) => !checks(key),
  )
}

/** Explains a stage's throw, if it comes of reading a field that the change does not have. */
export function warnOfMissingField(node: StageNode, data: Patch, error: unknown) {
  if (!(error instanceof TypeError) || !/undefined/.test(error.message)) return
  const functions = [node.stage!, ...writtenFor(node.stage!)].filter(
    (it) => typeof it === 'function',
  )
  const missing = functions.flatMap(keysReadBy).find((key) => !(key in data))
  if (missing === undefined) return
  const keys = Object.keys(data).slice(0, 5)
  const inside = keys.find((key) => key.startsWith(`${missing}.`))
  const has = keys.length ? `only ${keys.map((key) => `"${key}"`).join(', ')}` : 'nothing'
  const advice = inside
    ? `Read data['${inside}'], and give the stage fields: ['${inside}']`
    : node.stage!.fields?.length
      ? `A change may have any one of the stage's fields. Read the others from context.next`
      : `Give the stage fields: ['${missing}'], so that it is called only for changes to that field`
  warnOnce(
    [node],
    `The stage "${nameOf(node)}" threw, and it reads "${missing}" from its data, which had ${has}. ` +
      `A stage's data holds only the paths that are changing. ${advice}.`,
  )
}
