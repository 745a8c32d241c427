/** What is wrong with a value, as a form hands it out. */
export interface Issue {
  /** The text to show, in the form's language. */
  message: string
  /** The kind of fault, such as `'required'`. It is `'custom'` for a bare message. */
  code: string
  /** Details to put into a message, such as the limit that was passed. It is `{}` if there are none. */
  params: Readonly<Record<string, unknown>>
  /** From the root of the form. `''` is the whole form. */
  path: string
  /** The field's label, after the labels of the scopes around it. */
  label: string | undefined
  /** The parts of `label`, outermost first, to translate one by one. */
  labels?: readonly string[]
  /** The value that is at fault. */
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
  /** Returns the text to show for the issue, or `undefined` to keep `issue.message`. */
  (issue: Issue): string | undefined
  /** The language in which a field's issues are joined into a sentence. */
  locale?: string
}

export function toIssues(verdict: Verdict): IssueInput[] {
  if (verdict == null) return []
  const given: readonly (string | IssueInput)[] = Array.isArray(verdict) ? verdict : [verdict]
  return given.filter((issue) => issue !== '').map(toIssue)
}

function toIssue(issue: string | IssueInput): IssueInput {
  if (typeof issue === 'string') return { message: issue, custom: true }
  if (issue?.message && typeof issue.message !== 'object') return issue
  throw new TypeError(
    `Expected a message, an issue with a message, or nothing, but got ${JSON.stringify(issue)}.`,
  )
}

/**
 * Joins a field's issues into one sentence.
 *
 * @example
 * joinIssues(form.issues('password')) // 'Use at least 8 characters and include a digit'
 */
export function joinIssues(issues: readonly Issue[], locale = 'en'): string {
  const distinct = [...new Map(issues.map((issue) => [issue.message, issue])).values()]
  const clauses = distinct.map((issue, i) => {
    const text = i ? asContinuation(issue, distinct[i - 1]!, locale) : issue.message
    return i < distinct.length - 1 ? text.replace(/[.。]$/, '') : text
  })
  return clauses.length > 1 ? joinClauses(clauses, locale) : (clauses[0] ?? '')
}

function joinClauses(clauses: string[], locale: string) {
  if (Intl.ListFormat) return new Intl.ListFormat(locale).format(clauses)
  // React Native has no ListFormat, and so no word for "and" in other languages.
  if (!/^en\b/.test(locale)) return clauses.join(', ')
  return `${clauses.slice(0, -1).join(', ')} and ${clauses.at(-1)}`
}

/** "Name is too short" and "Name must have a digit" go on as "… and must have a digit". */
function asContinuation({ message, label, custom }: Issue, previous: Issue, locale: string) {
  // Without a label, a catalogue's messages begin with two words such as "This field".
  const subject = label ? `${label} ` : !custom && /^\S+ \S+ /.exec(message)?.[0]
  const hasSubject = subject && message.startsWith(subject)
  if (hasSubject && previous.message.startsWith(subject)) return message.slice(subject.length)
  // A label, translated or not, keeps its capital. So does what may be a German noun.
  if ((label && (hasSubject || !custom)) || /^de\b/.test(locale)) return message
  return message.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLocaleLowerCase(locale))
}
