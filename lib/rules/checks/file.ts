import type { Rule } from '../../core/index.js'
import {
  checkRuleOptions,
  define,
  skipBlank,
  type RuleOptions,
  type Untyped,
} from '../define/rule.js'
import { alternatives, counted, fault, figure } from '../define/english.js'
import { checkOrder, COUNT, type Expectation } from '../define/options.js'
import { isFile, isMissing, itemsOf, type FileLike } from '../reading/value.js'

/** The options of `file`. */
export interface FileOptions<Data = Untyped> extends RuleOptions<Data> {
  /** The types that pass, as on a file input: `'.pdf, image/*'`, or a list of the same. */
  accept?: string | readonly string[]
  /**
   * The least size of each file: bytes, or text like `'5 kB'`. A kB is 1000 bytes, and a KiB 1024.
   */
  minSize?: number | string
  /** The greatest size of each file: bytes, or text like `'5 MB'` or `'5 MiB'`. */
  maxSize?: number | string
  /** The least number of files. */
  minFiles?: number
  /** The greatest number of files. */
  maxFiles?: number
}

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB']

/** A size in bytes, and as a message shows it. */
function readSize(given: unknown) {
  if (COUNT[0](given)) {
    const bytes = given as number
    const power = UNITS.findLastIndex(
      (_, i) => !i || (bytes >= 1000 ** i && !(bytes % 10 ** (3 * i - 2))),
    )
    return { bytes, size: bytes / 1000 ** power, unit: UNITS[power]! }
  }
  const [, size, prefix = '', binary] =
    /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b$/i.exec(typeof given === 'string' ? given.trim() : '') ??
    []
  if (!size) return undefined
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0
  return {
    bytes: Math.round(Number(size) * (binary ? 1024 : 1000) ** power),
    size: Number(size),
    unit: binary ? `${prefix.toUpperCase()}iB` : UNITS[power]!,
  }
}

const readAccept = (accept: unknown) =>
  String(accept)
    .toLowerCase()
    .split(',')
    .map((token) => token.trim())

const SIZE: Expectation = [(value) => !!readSize(value), 'a number of bytes, or a size like "5 MB"']
const ACCEPT: Expectation = [
  (value) =>
    readAccept(value).every((type) => /^(\.[^\s*/]+|[\w-]+\/([\w.+-]+|\*)|\*\/\*)$/.test(type)),
  'extensions or media types, like ".pdf, image/*"',
]

function accepts(token: string, file: FileLike) {
  if (token[0] === '.') return file.name.toLowerCase().endsWith(token)
  const type = file.type.toLowerCase().split(';', 1)[0]!.trim()
  if (token.endsWith('/*')) return token === '*/*' || type.startsWith(token.slice(0, -1))
  return type === token
}

/**
 * A `File`, or a list of them. It goes by name and declared type, and does not open the file.
 *
 * @example
 * file({ accept: '.pdf, image/*', maxSize: '5 MB', maxFiles: 3 })
 */
export function file<Data = Untyped>(options: FileOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('file', options, {
    accept: ACCEPT,
    minSize: SIZE,
    maxSize: SIZE,
    minFiles: COUNT,
    maxFiles: COUNT,
  })
  const { minFiles = 0, maxFiles = Infinity } = options
  const accept = options.accept && readAccept(options.accept)
  const [min, max] = [options.minSize, options.maxSize].map(readSize)
  checkOrder('file', { minSize: min?.bytes, maxSize: max?.bytes }, ['minSize', 'maxSize'])
  checkOrder('file', { minFiles, maxFiles }, ['minFiles', 'maxFiles'])

  function checkFile(file: FileLike) {
    const { name } = file
    if (accept && !accept.some((token) => accepts(token, file))) {
      const words = `must be of type ${alternatives(accept)}, which "${name}" is not`
      return fault('file.accept', words, { name, accept })
    }
    if (max && file.size > max.bytes) {
      const words = `must be at most ${figure(max.size)} ${max.unit}, but "${name}" is larger`
      return fault('file.maxSize', words, { name, ...max })
    }
    if (min && file.size < min.bytes) {
      const words = `must be at least ${figure(min.size)} ${min.unit}, but "${name}" is smaller`
      return fault('file.minSize', words, { name, ...min })
    }
    return []
  }

  const check: Rule = (value, { typing }) => {
    const given = itemsOf(value) ?? [value]
    if (!given.every(isFile)) return fault('file.invalid', 'must be a file')
    if (isFile(value) && isMissing(value)) return
    const files = given.filter((file) => !isMissing(file))
    if (files.length > maxFiles) {
      const words = `must have at most ${counted(maxFiles, 'file')}`
      return fault('file.maxFiles', words, { maxFiles, count: maxFiles })
    }
    if (files.length < minFiles && !typing) {
      const words = `must have at least ${counted(minFiles, 'file')}`
      return fault('file.minFiles', words, { minFiles, count: minFiles })
    }
    const issues = files.flatMap(checkFile)
    return issues.length ? issues : undefined
  }
  return define(options, skipBlank(check))
}
