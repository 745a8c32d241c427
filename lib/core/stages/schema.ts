import { formatPath, toSegment } from '../data/path.js'
import type { IssueInput } from '../issue.js'
import { toIssues } from '../issue.js'
import { group } from '../pipeline/claims.js'
import type { Verdicts } from '../pipeline/stage.js'
import { whenAll, type Eventually } from './judge.js'
import { parsePath } from '../data/path.js'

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

export interface WholeChecks {
  /** Any Standard Schema. Its output is what `onSubmit` gets. */
  schema?: StandardSchema
  /** Checks the scope's data as a whole, and returns its errors by path. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the caller knows the shape
  onValidate?(data: any): Eventually<Verdicts | null | undefined | void>
}

export interface Findings {
  readonly issues: Map<string, IssueInput[]>
  readonly output?: { readonly value: unknown }
}

export function assertSchema(schema: StandardSchema | undefined) {
  if (schema == null || typeof schema['~standard']?.validate === 'function') return
  throw new TypeError(
    'schema must be a Standard Schema, such as one of Zod, Valibot or ArkType. Pass a function as onValidate.',
  )
}

/** Runs the checks that can only look at all of the data. */
export function checkWhole(
  { schema, onValidate }: WholeChecks,
  data: unknown,
): Eventually<Findings> {
  return whenAll<unknown, Findings>(
    [schema?.['~standard'].validate(data), onValidate?.(data)],
    (results) => {
      const [result, errors] = results as [SchemaResult<unknown>?, Verdicts?]
      const issues = new Map<string, IssueInput[]>()
      for (const issue of result?.issues ?? []) {
        const keys = Array.from(issue.path ?? [], (part) =>
          String(typeof part === 'object' ? part.key : part),
        )
        const usable = keys.includes('__proto__') ? keys.slice(0, keys.indexOf('__proto__')) : keys
        const { code, type } = issue as { code?: unknown; type?: unknown }
        const params = { kind: String(code ?? type ?? '') }
        group(issues, formatPath(usable.map(toSegment)), {
          code: 'schema',
          params,
          message: issue.message,
          custom: true,
        })
      }
      for (const [path, verdict] of Object.entries(errors ?? {})) {
        for (const issue of toIssues(verdict)) group(issues, formatPath(parsePath(path)), issue)
      }
      return { issues, output: result && !result.issues ? result : undefined }
    },
  )
}
