import { validate } from 'react-formular'
import { CheckboxGroup, ErrorMessage, RadioGroup } from 'react-formular/inputs'
import { date, email, required, url } from 'react-formular/rules'
import { DateField, TextField } from '../../ui/fields.js'

export const initialData = {
  company: { name: '', website: '', email: '' },
  supply: { goods: [], terms: '30 days', start: null },
}

export const labels: Record<string, string> = {
  'company.name': 'Company name',
  'company.website': 'Website',
  'company.email': 'Orders email',
  'supply.goods': 'Goods',
  'supply.terms': 'Payment terms',
  'supply.start': 'First delivery',
}

/** On the form and not in the steps, so that submit also checks a step that was never opened. */
export const stages = [
  validate({
    labels,
    rules: {
      company: { name: required(), website: url(), email: [required(), email()] },
      supply: {
        goods: required({ message: 'Choose at least one kind of goods' }),
        start: date({ min: 'today' }),
      },
    },
  }),
]

const options = (...names: string[]) => names.map((name) => ({ value: name, label: name }))

/** `name` is a step's route, and the scope of its fields. */
export const steps = [
  {
    name: 'company',
    title: 'Company',
    fields: (
      <>
        <TextField field="name" label="Company name" autoComplete="organization" />
        <TextField field="email" label="Orders email" type="email" showErrors="blur" />
        <TextField
          field="website"
          label="Website"
          type="url"
          showErrors="blur"
          hint="Optional. It begins with https://."
        />
      </>
    ),
  },
  {
    name: 'supply',
    title: 'Supply',
    fields: (
      <>
        <div className="field">
          <CheckboxGroup
            field="goods"
            label="Goods"
            options={options('Coffee', 'Equipment', 'Packaging')}
          />
          <ErrorMessage field="goods" className="error" />
        </div>
        <div className="field">
          <RadioGroup
            field="terms"
            label="Payment terms"
            options={options('On delivery', '30 days', '60 days')}
          />
        </div>
        <DateField field="start" label="First delivery" hint="Optional. Today or later." />
      </>
    ),
  },
]
