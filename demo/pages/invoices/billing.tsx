import { regions } from './invoice.js'
import { SelectField, TextField, useFormData } from './typed.js'

const methods = [
  { value: 'transfer', label: 'Bank transfer' },
  { value: 'card', label: 'Card' },
]

const optionsOf = (names: string[] = []) => names.map((name) => ({ value: name, label: name }))

/** The `cascade` stage clears the region and the other method's details, so nothing here has to. */
export function Billing() {
  const country = useFormData('country')
  const method = useFormData('payment.method')
  return (
    <>
      <div className="columns">
        <SelectField field="country" label="Country" options={optionsOf([...regions.keys()])} />
        <SelectField
          field="region"
          label="Region"
          placeholder="Choose…"
          options={optionsOf(regions.get(country))}
        />
      </div>
      <div className="columns">
        <SelectField field="payment.method" label="Payment" options={methods} />
        {method === 'transfer' && <TextField field="payment.account" label="Account" />}
        {method === 'card' && <TextField field="payment.holder" label="Card holder" />}
      </div>
    </>
  )
}
