import { formatPath, MAX_DEPTH, parsePath, toSegment } from '../data/path.js'
import { isPlain } from '../data/value.js'
import { toIssues, type IssueInput } from '../issue.js'
import type { Verdicts } from '../contract/stage.js'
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
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
  }
}

/** The checks that can only look at all of a scope's data. */
export interface WholeChecks {
  /** Any Standard Schema. Its output is what `onSubmit` gets. */
  schema?: StandardSchema
  /** Checks the scope's data as a whole, and returns its errors by path. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the caller knows the shape
  onValidate?(data: any): Eventually<Verdicts | null | undefined | void>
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
  const parsing = abandonable(checks.schema?.['~standard'].validate(data))
  const validating = abandonable(checks.onValidate?.(data))
  return after(parsing, (result) =>
    after(validating, (errors) => {
      const issues: Findings['issues'] = new Map()
      for (const [path, issue] of [...(result?.issues ?? [])]
        .map(fromSchema)
        .concat(listed(errors))) {
        if (!issues.get(path)?.push(issue)) issues.set(path, [issue])
      }
      return { issues, output: result?.issues ? undefined : result }
    }),
  )
}

type Located = readonly [path: string, issue: IssueInput]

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
