import type { Verdicts } from '../contract/stage.js'
import { formatPath, MAX_DEPTH, parsePath, toSegment } from '../data/path.js'
import { getPath, isPlain, own, REMOVE, setPaths } from '../data/value.js'
import { toIssues, type IssueInput, type Verdict } from '../issue.js'
import type { ByPath } from '../paths.js'
import { abandonable, after, type Eventually } from './eventually.js'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] }

/** The part of the Standard Schema interface that a form needs. Zod, Valibot and ArkType have it. */
export interface StandardSchema<Output = unknown> {
  /** Set by the schema's library. The form calls its `validate` with the scope's data. */
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
  }
}

/** The checks that can only look at all of a scope's data. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export interface WholeChecks<Data = any> {
  /** Any Standard Schema. Its output is what `onSubmit` gets. */
  schema?: StandardSchema
  /** Tries a `''` or `null` that the schema refuses again as absent, so that an optional field can be emptied. */
  omitEmpty?: boolean
  /** Checks the scope's data as a whole, and returns its errors by path. */
  onValidate?(data: Data): Eventually<ByPath<Data, Verdict> | null | undefined | void>
}

export interface Findings {
  readonly issues: Map<string, IssueInput[]>
  /** The schema's, if it passed the data. */
  readonly output?: { readonly value: unknown }
}

export function assertWholeChecks({ schema, onValidate }: WholeChecks) {
  if (schema != null && typeof schema['~standard']?.validate !== 'function') {
    throw new TypeError(
      'schema must be a Standard Schema, such as one of Zod, Valibot or ArkType. Pass a function as onValidate.',
    )
  }
  if (onValidate != null && typeof onValidate !== 'function') {
    throw new TypeError(`onValidate must be a function, but is ${typeof onValidate}.`)
  }
}

export function checkWhole(checks: WholeChecks, data: unknown): Eventually<Findings> {
  const parsing = abandonable(checks.schema && parse(checks.schema, data, checks.omitEmpty))
  const validating = abandonable(checks.onValidate?.(data))
  return after(parsing, (result) =>
    after(validating, (errors) => {
      const issues: Findings['issues'] = new Map()
      for (const [path, issue] of (result?.issues ?? []).concat(listed(errors))) {
        if (!issues.get(path)?.push(issue)) issues.set(path, [issue])
      }
      return { issues, output: result?.output }
    }),
  )
}

type Located = readonly [path: string, issue: IssueInput]

interface Parsed {
  readonly issues: Located[]
  readonly output?: Findings['output']
}

/** For a refusal that has no text to show. */
const INVALID = { code: 'invalid', message: 'This is not valid.' }

function run(schema: StandardSchema, data: unknown): Eventually<Parsed> {
  return after(schema['~standard'].validate(data), (result): Parsed => {
    if (!result.issues) return { issues: [], output: result }
    const issues = Array.from(result.issues, fromSchema)
    return { issues: issues.length ? issues : [['', INVALID]] }
  })
}

function parse(schema: StandardSchema, data: unknown, omitEmpty?: boolean): Eventually<Parsed> {
  return after(run(schema, data), (first) => {
    const isEmpty = (path: string) => {
      const at = parsePath(path)
      const value = at.reduce(own, data)
      return (value === '' || value === null) && isPlain(at.slice(0, -1).reduce(own, data))
    }
    /** Omits fewer each time: those that the schema needs, or has a default for, stay as they are. */
    const omit = (paths: readonly string[]): Eventually<Parsed> => {
      if (!paths.length) return first
      const without = setPaths(
        data,
        paths.map((path) => [parsePath(path), REMOVE]),
      )
      return after(run(schema, without), (next) => {
        const refused = new Set(next.issues.map(([path]) => path))
        const absent = paths.filter(
          (path) => !refused.has(path) && getPath(next.output?.value, path) === undefined,
        )
        return absent.length === paths.length ? next : omit(absent)
      })
    }
    return omit(omitEmpty ? first.issues.map(([path]) => path).filter(isEmpty) : [])
  })
}

function fromSchema(issue: SchemaIssue): Located {
  const keys = Array.from(issue.path ?? [], (part) =>
    String(typeof part === 'object' ? part.key : part),
  )
  // The issue goes to the nearest place that has a path.
  const end = keys.findIndex((key, depth) => key === '__proto__' || depth === MAX_DEPTH)
  const path = formatPath((end < 0 ? keys : keys.slice(0, end)).map(toSegment))
  // Zod and ArkType call it `code`, and Valibot `type`.
  const { code, type } = issue as { code?: unknown; type?: unknown }
  const params = { kind: String(code ?? type ?? '') }
  // Yup lets a message be an object, for a translation to word.
  if (!issue.message || typeof issue.message !== 'string') {
    return [path, { ...INVALID, params: { ...params, message: issue.message } }]
  }
  return [path, { code: 'schema', params, message: issue.message, custom: true }]
}

function listed(errors: unknown): Located[] {
  if (errors == null) return []
  if (!isPlain(errors)) {
    throw new TypeError(`onValidate returned ${typeof errors}. Return { [path]: message }.`)
  }
  return Object.entries(errors as Verdicts).flatMap(([path, verdict]) =>
    toIssues(verdict).map((issue) => [formatPath(parsePath(path)), issue] as const),
  )
}
