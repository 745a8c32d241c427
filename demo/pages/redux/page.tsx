import { provideFormular, Validator } from 'react-formular'
import { useReduxForm } from 'react-formular/redux'
import { length, number, required } from 'react-formular/rules'
import { Provider, useDispatch, useSelector, useStore } from 'react-redux'
import { Workbench } from '../../shell/workbench.js'
import { CheckField, NumberField, TextField } from '../../ui/fields.js'
import { shop, store, templateChosen, type State } from './store.js'

const Form = provideFormular()

const labels = { name: 'Shop name', tagline: 'Tagline', freeShippingFrom: 'The amount' }
const rules = {
  name: required(),
  tagline: length({ max: 40 }),
  freeShippingFrom: number({ min: 0 }),
}
const sale = { tagline: 'Summer sale: free shipping on all', freeShippingFrom: 0 }

export default function Redux() {
  return (
    <Provider store={store}>
      <Settings />
    </Provider>
  )
}

function Settings() {
  const form = useReduxForm(shop, useStore())
  const dispatch = useDispatch()
  return (
    <Workbench form={form}>
      <Form form={form} className="card" noValidate>
        <div className="toolbar">
          <h2>Shop settings</h2>
          <button type="button" className="button" onClick={() => dispatch(templateChosen(sale))}>
            Dispatch the sale template
          </button>
        </div>
        <Validator rules={rules} labels={labels}>
          <div className="columns">
            <TextField field="name" label="Shop name" />
            <NumberField field="freeShippingFrom" label="Free shipping from (€)" />
          </div>
          <TextField field="tagline" label="Tagline" />
          <CheckField field="open" label="Open for orders" />
        </Validator>
      </Form>
      <StoreState />
    </Workbench>
  )
}

/** Outside the form: it knows only the store. */
function StoreState() {
  const data = useSelector(shop.selectors.selectData)
  const errors = useSelector(shop.selectors.selectErrors)
  const audit = useSelector((state: State) => state.audit)
  return (
    <section className="card" aria-labelledby="store">
      <h2 id="store">In the store</h2>
      <pre className="data">{JSON.stringify({ shop: { data, errors }, audit }, null, 2)}</pre>
    </section>
  )
}
