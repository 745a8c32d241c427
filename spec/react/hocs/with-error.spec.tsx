import { screen } from '@testing-library/react'
import { expect } from 'chai'
import { createRef, forwardRef } from 'react'
import { Middleware, Scope, withError, withFormField, withValidation } from 'react-formular'
import { alerts, box, calm, describeInBothModes, enter, Form, Input } from '../kit.js'

const Label = withError(({ error, errors, ...props }) => (
  <p role="alert" {...props}>
    {errors ? JSON.stringify(errors) : error}
  </p>
))

const Bare = forwardRef(({ value, update, error, ...props }, ref) => (
  <>
    <input
      {...props}
      ref={ref}
      data-testid={props.name}
      value={value}
      onChange={(e) => update(e.target.value)}
    />
    {error && <p role="alert">{error}</p>}
  </>
))

describeInBothModes('withError', (render) => {
  const inForm = (ui) =>
    render(
      <Form>
        <Middleware use={calm}>
          <Input field="a" />
          <Input field="b.c" />
          {ui}
        </Middleware>
      </Form>,
    )

  it('renders only while its field has an error', () => {
    inForm(<Label field="a" />)
    enter('b.c', '!')
    expect(alerts()).to.eql([])
    enter('a', '!')
    expect(alerts()).to.eql(['Too loud'])
    enter('a', '')
    expect(alerts()).to.eql([])
  })

  it('gives all the errors of the scope when it has no field', () => {
    inForm(
      <>
        <Label />
        <Scope field="b">
          <Label />
        </Scope>
      </>,
    )
    expect(alerts()).to.eql(['{}', '{}'])
    enter('a', '!')
    enter('b.c', '!')
    expect(alerts()).to.eql(['{"a":"Too loud","b.c":"Too loud"}', '{"c":"Too loud"}'])
  })

  it('lets show override', () => {
    inForm(
      <>
        <Label field="a" show title="always" />
        <Label field="a" show={false} />
      </>,
    )
    expect(alerts()).to.eql([''])
    enter('a', '!')
    expect(screen.getByRole('alert').title).to.equal('always')
  })

  const combinations = {
    'around withFormField': withError(withFormField(Bare)),
    'inside withFormField': withFormField(withError(Bare)),
    'around a validated field': withError(withValidation(withFormField(Bare), { rules: {} })),
  }
  for (const [where, Field] of Object.entries(combinations)) {
    it(`always renders the input, and hands on its ref, ${where}`, () => {
      const ref = createRef()
      inForm(<Field field="d" ref={ref} />)
      const input = box('d')
      enter('d', '!')
      expect([alerts(), input.value]).to.eql([['Too loud'], '!'])
      enter('d', 'ok')
      expect(alerts()).to.eql([])
      expect(box('d')).to.equal(input).and.to.equal(ref.current)
    })
  }

  it('hides a combined input with show={false}', () => {
    const Field = combinations['around withFormField']
    inForm(<Field field="d" show={false} />)
    expect(screen.queryByTestId('d')).to.equal(null)
  })
})
