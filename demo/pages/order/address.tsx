import { provideFormular, validate } from 'react-formular'
import { postalCode, required } from 'react-formular/rules'
import { SelectField, TextField } from '../../ui/fields.js'

export const blankAddress = { street: '', country: 'DE', postcode: '', city: '' }

const countries = [
  { value: 'DE', label: 'Germany' },
  { value: 'NL', label: 'Netherlands' },
  { value: 'NO', label: 'Norway' },
  { value: 'GB', label: 'United Kingdom' },
]

const stages = [
  validate({
    name: 'address',
    labels: { street: 'Street', postcode: 'Postcode', city: 'City' },
    rules: {
      street: required(),
      // Having read the country, it runs again when that changes.
      postcode: [required(), postalCode({ country: ({ get }) => get('country') as string })],
      city: required(),
    },
  }),
]

const SubForm = provideFormular('fieldset')

/** Written once and used at two paths. Its inputs and rules know nothing of either. */
export function Address({ field, legend }: { field: string; legend: string }) {
  return (
    <SubForm field={field} use={stages}>
      <legend>{legend}</legend>
      <TextField field="street" label="Street" autoComplete={`${field} address-line1`} />
      <div className="pair">
        <TextField field="postcode" label="Postcode" autoComplete={`${field} postal-code`} />
        <TextField field="city" label="City" autoComplete={`${field} address-level2`} />
      </div>
      <SelectField field="country" label="Country" options={countries} />
    </SubForm>
  )
}
