import { act, render } from '@testing-library/react'
import { expect } from 'chai'
import { StrictMode } from 'react'
import {
  Cascade,
  Compute,
  Constraint,
  createForm,
  FieldArray,
  Form,
  Guard,
  Scope,
  Transform,
  useFormState,
  Validator,
} from 'react-formular'
import { ErrorMessage, ErrorSummary, TextInput } from 'react-formular/inputs'
import { required } from 'react-formular/rules'
import sinon from 'sinon'

describe('the warnings of development', () => {
  let warn, clock
  beforeEach(() => {
    warn = sinon.stub(console, 'warn')
    clock = sinon.useFakeTimers()
  })
  const warnings = () => warn.args.map(([text]) => text)
  const submit = async (form) => {
    await act(() => form.submit())
    await act(() => clock.tickAsync(1))
  }

  describe('about a pattern', () => {
    const initialData = { total: 1, address: { city: '' }, lines: [{ qty: 1 }] }
    const misspelt = [
      [Guard, { deny: ['emial'] }, 'emial', 'email'],
      [Guard, { allow: ['email', 'adress.city'] }, 'adress.city', 'address.city'],
      [Guard, { deny: ['lines.*.qyt'] }, 'lines.*.qyt', 'lines.*.qty'],
      [Validator, { rules: { Email: required() } }, 'Email', 'email'],
      [Validator, { rules: { address: { ctiy: required() } } }, 'address.ctiy', 'address.city'],
      [Validator, { warn: { lines: [{ qyt: required() }] } }, 'lines.*.qyt', 'lines.*.qty'],
      [Validator, { labels: { emeil: 'Email' } }, 'emeil', 'email'],
      [Constraint, { rules: { emaill: required() } }, 'emaill', 'email'],
      [Compute, { values: { totl: () => 2 } }, 'totl', 'total'],
      [Cascade, { clear: { email: ['totl'] } }, 'totl', 'total'],
      [Transform, { fields: ['emai'], map: (data) => data }, 'emai', 'email'],
    ]
    for (const [Stage, props, wrong, right] of misspelt) {
      it(`name "${right}" for "${wrong}" in a ${Stage.name}, once`, async () => {
        const form = createForm({ initialData })
        const page = () => (
          <StrictMode>
            <Form form={form}>
              <Stage {...props}>
                <TextInput field="email" />
              </Stage>
            </Form>
          </StrictMode>
        )
        const { rerender } = render(page())
        expect(warnings()).to.have.length(1)
        rerender(page())
        await act(() => form.update('email', 'a'))
        expect(warnings()).to.have.length(1)
        expect(warnings()[0]).to.include(`"${wrong}"`).and.include(`Did you mean "${right}"?`)
      })
    }

    it('come once for all the rows of a list', () => {
      render(
        <Form initialData={{ lines: [{ qty: 1 }, { qty: 2 }] }}>
          <FieldArray field="lines">
            <Guard deny={['qyt']} />
          </FieldArray>
        </Form>,
      )
      expect(warnings()).to.have.length(1)
    })

    it('come for a pattern that a later render brings', () => {
      const page = (deny) => (
        <Form initialData={{ email: '' }}>
          <Guard deny={deny} />
        </Form>
      )
      render(page([])).rerender(page(['emial']))
      expect(warnings()).to.have.length(1)
    })

    it('wait for an empty list to get a row', async () => {
      const form = createForm({ initialData: { lines: [] } })
      render(
        <Form form={form}>
          <Guard deny={['lines.*.qty', 'lines.*.prcie']} />
        </Form>,
      )
      expect(warnings()).to.eql([])
      act(() => form.load({ lines: [{ qty: 1, price: 2 }] }))
      expect(warnings()).to.have.length(1)
      expect(warnings()[0]).to.include('Did you mean "lines.*.price"?')
    })

    it('wait for a record that is loading', () => {
      const page = (record) => (
        <Form record={record}>
          <Guard deny={['form', 'emial']}>
            <TextInput field="from" />
          </Guard>
        </Form>
      )
      const { rerender } = render(page(undefined))
      expect(warnings()).to.eql([])
      rerender(page({ form: 'W-2', from: '', email: '' }))
      expect(warnings()).to.have.length(1)
      expect(warnings()[0]).to.include('"emial"')
    })

    it('leave the fields of a later or an earlier step alone', async () => {
      const form = createForm()
      const first = ['date', 'line1', 'phone', 'name']
      const second = ['rate', 'line2', 'phones', 'city']
      const page = (fields) => (
        <Form form={form}>
          <Guard deny={[...second, 'name']}>
            {fields.map((field) => (
              <TextInput key={field} field={field} />
            ))}
          </Guard>
        </Form>
      )
      render(page(first)).rerender(page(second))
      await submit(form)
      expect(warnings()).to.eql([])
    })

    it('come at a submit for a name that could have been a later step’s', async () => {
      const form = createForm({ initialData: { role: 'user' } })
      render(
        <Form form={form}>
          <Guard deny={['roles', 'salary']} />
        </Form>,
      )
      expect(warnings()).to.eql([])
      await submit(form)
      expect(warnings()).to.have.length(1)
      expect(warnings()[0]).to.include('Did you mean "role"?')
    })
  })

  describe('about a refused submit', () => {
    const refuse = async (children, props = {}) => {
      const form = createForm({ initialData: { name: 'Ada' } })
      render(
        <Form form={form} {...props}>
          <Scope field="address">
            <Validator rules={{ city: required() }}>{children}</Validator>
          </Scope>
        </Form>,
      )
      await submit(form)
      await submit(form)
      expect(form.state.submitFailed).to.equal(true)
    }
    const LateSummary = () => useFormState().submitFailed && <ErrorSummary />

    it('name the path that nothing shows, once', async () => {
      await refuse(<TextInput field="street" />)
      expect(warnings()).to.have.length(1)
      expect(warnings()[0]).to.include('refused for an error at "address.city"')
    })

    it('name a path that onSubmit has failed', async () => {
      const form = createForm({ onSubmit: (_, { fail }) => fail({ emial: 'Taken' }) })
      render(
        <Form form={form}>
          <TextInput field="email" />
        </Form>,
      )
      await submit(form)
      expect(warnings()[0]).to.include('"emial"')
    })

    const showing = {
      'an input': [<TextInput field="city" />],
      'a message': [<ErrorMessage field="city" />],
      'a summary': [<ErrorSummary />],
      'a summary that the refusal renders': [<LateSummary />],
      onRefused: [null, { onRefused() {} }],
    }
    for (const [name, [children, props]] of Object.entries(showing)) {
      it(`do not come with ${name}`, async () => {
        await refuse(children, props)
        expect(warnings()).to.eql([])
      })
    }
  })
})
