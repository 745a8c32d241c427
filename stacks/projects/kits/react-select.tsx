import { withFormField } from 'react-formular'
import Select from 'react-select'

// The value is the whole option, such as { value: 'no', label: 'Norway' }.
export const Choice = withFormField(Select, {
  change: 'onChange',
  empty: null,
  locked: 'isDisabled',
})
