import { withFormField } from 'react-formular'
import { NumericFormat, PatternFormat, type NumberFormatValues } from 'react-number-format'

const masked = { change: 'onValueChange', locked: 'readOnly' } as const
const toNumber = ({ floatValue }: NumberFormatValues) => floatValue ?? null

export const Amount = withFormField(NumericFormat, { ...masked, parse: toNumber })
export const Code = withFormField(PatternFormat, { ...masked, parse: ({ value }) => value })
