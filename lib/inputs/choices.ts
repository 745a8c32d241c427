import type { ReactNode } from 'react'

/** One choice. Its `value` goes into the data as it is: a string, number, boolean, `null` or object. */
export interface Option<Label = ReactNode> {
  /** What the field holds when this option is chosen. It keeps its type, so `38` stays a number. */
  readonly value: unknown
  /** What the person sees for this option. */
  readonly label: Label
  /** Shows the option, but does not let the person choose it. */
  readonly disabled?: boolean
}

export interface Choice<Label = ReactNode> extends Option<Label | string> {
  /** What the element holds, and the browser posts. */
  readonly text: string
  readonly chosen: boolean
  /** The data has it, but the options do not. */
  readonly unlisted?: boolean
}

function isJson(text: string) {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

const identify = (value: unknown) =>
  value == null
    ? ''
    : typeof value === 'object'
      ? JSON.stringify(value)
      : `${typeof value} ${value}`

/** Spells the options as text, and finds the chosen ones. Objects that are equal are the same choice. */
export function choicesOf<Label>(
  component: string,
  options: readonly Option<Label>[],
  values: readonly unknown[],
) {
  if (!Array.isArray(options) || options.some((option) => !('value' in Object(option)))) {
    throw new TypeError(`<${component}> needs options such as [{ value: 1, label: 'One' }].`)
  }
  const listed = new Set<string>()
  for (const { value } of options) {
    if (listed.size < listed.add(identify(value)).size) continue
    throw new TypeError(`<${component}> has two options with the value ${JSON.stringify(value)}.`)
  }
  const chosen = new Map(values.map((value) => [identify(value), value]))
  const unlisted = [...chosen]
    .filter(([id, value]) => !listed.has(id) && value != null && value !== '')
    .map(([, value]) => ({ value, label: labelFor(value), unlisted: true }))
  const all: Omit<Choice<Label>, 'text' | 'chosen'>[] = [...options, ...unlisted]

  const [only = 'string', ...others] = new Set(all.map(({ value }) => typeof value))
  const type = !others.length && /^(string|number|boolean)$/.test(only) ? only : 'json'
  const spell = (value: unknown) => {
    if (value == null) return ''
    const quoted = type === 'json' && typeof value === 'string' && (!value || isJson(value))
    return quoted ? JSON.stringify(value) : labelFor(value)
  }
  const choices: Choice<Label>[] = all.map((option) => ({
    ...option,
    text: spell(option.value),
    chosen: chosen.has(identify(option.value)),
  }))
  return { choices, type }
}

const labelFor = (value: unknown) =>
  typeof value === 'object' ? JSON.stringify(value) : String(value)

/** The members of a list field. One that is unset has none, and a lone value is a list of one. */
export const membersOf = (value: unknown): readonly unknown[] =>
  Array.isArray(value) ? value : value == null || value === '' ? [] : [value]
