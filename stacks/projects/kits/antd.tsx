import { DatePicker, Select } from 'antd'
import dayjs, { type Dayjs } from 'dayjs'
import { withFormField } from 'react-formular'

const ant = {
  change: 'onChange',
  empty: null,
  locked: 'disabled',
  invalid: { status: 'error' },
} as const
const toIso = (day: Dayjs | null) => day && day.format('YYYY-MM-DD')

export const Choice = withFormField(Select, ant)
export const Day = withFormField(DatePicker, { ...ant, format: dayjs, parse: toIso })
