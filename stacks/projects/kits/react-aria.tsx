import { parseDate } from '@internationalized/date'
import { ComboBox, DatePicker, NumberField } from 'react-aria-components'
import { withFormField } from 'react-formular'

const aria = {
  change: 'onChange',
  empty: null,
  locked: 'isReadOnly',
  invalid: 'isInvalid',
} as const
const orNull = (number: number) => (Number.isNaN(number) ? null : number)
const toIso = (day: object | null) => day && String(day)

export const Count = withFormField(NumberField, { ...aria, empty: NaN, parse: orNull })
export const Day = withFormField(DatePicker, { ...aria, format: parseDate, parse: toIso })
export const Search = withFormField(ComboBox, aria)
