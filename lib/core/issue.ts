/** What is wrong with a value, as a form hands it out. */
export interface Issue {
  /** The text to show, in the form's language. */
  message: string
  /** The kind of fault, such as `'required'`. It is `'custom'` for a bare message. */
  code: string
  params: Readonly<Record<string, unknown>>
  /** From the root of the form. `''` is the whole form. */
  path: string
  /** The field's label, after the labels of the scopes around it. */
  label: string | undefined
  /** The parts of `label`, outermost first, to translate one by one. */
  labels?: readonly string[]
  value: unknown
  /** The caller chose this wording, so a catalogue should not replace it by `code`. */
  custom?: boolean
  /** The text may yet become valid, as `-` may. Not shown while the person is in the field. */
  incomplete?: boolean
}

/** An issue as a stage or a rule reports it. The form fills in the rest. */
export interface IssueInput extends Partial<Omit<Issue, 'message' | 'path' | 'labels'>> {
  /** A function is called when the issue is read, by which time its label is known. */
  message: string | ((issue: Omit<Issue, 'message'>) => string)
}

/** What is wrong at one path. `null`, `undefined` and `[]` all say that nothing is. */
export type Verdict = string | IssueInput | readonly (string | IssueInput)[] | null | undefined

/**
 * Words an issue for one form or request. Returning nothing keeps `issue.message`.
 *
 * @example
 * const messages: Messages = (issue) => t(issue.code, { ...issue.params, label: issue.label })
 */
export interface Messages {
  (issue: Issue): string | undefined
  /** The language in which a field's issues are joined into a sentence. */
  locale?: string
}

export function toIssues(verdict: Verdict): IssueInput[] {
  return [verdict ?? []].flat().flatMap((issue) => {
    if (typeof issue === 'string') return issue ? { message: issue, custom: true } : []
    if (issue?.message) return issue
    throw new TypeError(
      `Expected a message, an issue with a message, or nothing, but got ${JSON.stringify(issue)}.`,
    )
  })
}

/**
 * Joins a field's issues into one sentence.
 *
 * @example
 * joinIssues(form.issues('password')) // 'Use at least 8 characters and include a digit'
 */
export function joinIssues(issues: readonly Issue[], locale = 'en'): string {
  const parts = issues.map(({ message, label }, i) => {
    const clause = i < issues.length - 1 ? message.replace(/[.。]$/, '') : message
    if (!i) return clause
    // "Name is too short and must have a digit", where both begin with the label.
    if (label && [clause, issues[0]!.message].every((text) => text.startsWith(`${label} `))) {
      return clause.slice(label.length + 1)
    }
    return clause.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLocaleLowerCase(locale))
  })
  return parts.length > 1 ? new Intl.ListFormat(locale).format(parts) : (parts[0] ?? '')
}
