import type { ReactNode } from 'react'

export type OptionValue = string | number | boolean

export interface LabelledOption {
  value: OptionValue
  label: ReactNode
  disabled?: boolean
}

/** The data gets `value` with its type. A bare value is its own label. */
export type Option = OptionValue | LabelledOption

export const labelled = (option: Option): LabelledOption =>
  typeof option === 'object' ? option : { value: option, label: String(option) }
