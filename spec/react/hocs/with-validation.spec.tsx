import { render } from '@testing-library/react'
import { expect } from 'chai'
import { Component, createRef } from 'react'
import { withValidation } from 'react-formular'
import { alerts, enter, Form, Input, Message, needed } from '../kit.js'

describe('withValidation', () => {
  it('puts a component inside a Validator, hands on its ref, and injects nothing', () => {
    class Fields extends Component {
      render = () => <Input field="city" />
    }
    const [Address, ref] = [withValidation(Fields, { rules: { city: needed } }), createRef()]
    render(
      <Form initialData={{ city: 'Oslo' }}>
        <Address ref={ref} title="t" />
        <Message field="city" />
      </Form>,
    )
    enter('city', '')
    expect(alerts()).to.eql(['Needed'])
    expect(ref.current.props).to.eql({ title: 't' })
  })
})
