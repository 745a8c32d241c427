import { Guard, Transform, Validator, type Edit, type Patch } from 'react-formular'
import { alphanumeric, email, number, required } from 'react-formular/rules'
import { NumberField, TextField } from '../../ui/fields.js'
import { hints } from './hints.js'

// A change goes up, through the stages around its input.
export const Coupon = () => (
  <Guard name="discount limit" when={isAllowed}>
    <Validator rules={rules} labels={labels}>
      <Transform name="upper case" map={toUpperCase}>
        <TextField field="code" label="Code" hint={hints.code} />
      </Transform>
      <TextField field="contact" label="Contact" inputMode="email" hint={hints.contact} />
      <NumberField field="discount" label="Discount (%)" hint={hints.discount} />
    </Validator>
  </Guard>
)

const toUpperCase = ({ code }: Patch) => ({ code: code.toUpperCase() })

const labels = { code: 'Code', contact: 'Contact', discount: 'Discount' }
const rules = {
  code: [required(), alphanumeric()],
  contact: [required(), email()],
  discount: number({ min: 0 }),
}

const isAllowed = ({ path, to }: Edit) => path !== 'discount' || to <= 20
