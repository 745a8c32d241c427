import type { ReactNode } from 'react'

export type OptionValue = string | number | boolean

export interface LabelledOption {
  /** What the field holds when this is chosen. A number or a boolean keeps its type. */
  value: OptionValue
  /** What the person sees. */
  label: ReactNode
  /** Shows the option, but lets nobody choose it. */
  disabled?: boolean
}

/** The data gets `value` with its type. A bare value is its own label. */
export type Option = OptionValue | LabelledOption

export const labelled = (option: Option): LabelledOption =>
  typeof option === 'object' ? option : { value: option, label: String(option) }
