import { render } from '@testing-library/react'
import { expect } from 'chai'
import sinon from 'sinon'
import { Scope, useFormData, Validator } from 'react-formular'
import { length } from 'react-formular/rules'
import { nameCheck } from '../core/stages/kit.js'
import { alerts, blur, box, enter, Form, Input } from '../react/kit.js'
import { needed, Show, shown, submit, tick, type } from '../react/kit.js'
import { Field } from './field.js'

describe("a field's validate prop", () => {
  it('holds bad text before any other stage sees it', () => {
    const outer = sinon.spy(needed)
    render(
      <Form initialData={{ a: 'x' }}>
        <Validator rules={{ a: outer }}>
          <Field field="a" label="Code" validate={[false, length({ max: 1 })]} />
        </Validator>
      </Form>,
    )
    type('a', 'y')
    expect([box('a').value, outer.called]).to.eql(['xy', false])
    expect(alerts()).to.eql(['Code must have at most 1 character'])
  })

  it('checks on blur and at submit, but only while the field is mounted', async () => {
    const onSubmit = sinon.spy()
    const page = (both) => (
      <Form onSubmit={onSubmit}>
        <Field field="a" validate={needed} />
        {both && <Field field="b" validate={() => 'No b'} />}
      </Form>
    )
    const { rerender } = render(page(true))
    blur('a')
    expect(alerts()).to.eql(['Needed'])
    enter('a', 'x')
    await submit()
    expect(alerts()).to.eql(['No b'])
    rerender(page(false))
    await submit()
    expect(onSubmit.args.map(([data]) => data)).to.eql([{ a: 'x' }])
  })

  it('follows the fields of its scope that it reads', () => {
    const afterFrom = (to, { get }) => (+to > +get('from') ? null : 'Too early')
    render(
      <Form initialData={{ trip: { from: '9' } }}>
        <Scope field="trip">
          <Input field="from" />
          <Field field="to" validate={afterFrom} />
        </Scope>
        <Show hook={useFormData} />
      </Form>,
    )
    enter('trip.to', '3')
    expect(alerts()).to.eql(['Too early'])
    enter('trip.from', '1')
    expect([alerts(), shown()]).to.eql([[], { trip: { from: '1', to: '3' } }])
  })

  it('waits for an async rule at submit, and asks it once', async () => {
    const clock = sinon.useFakeTimers()
    const [onSubmit, { rule, asked }] = [sinon.spy(), nameCheck()]
    render(
      <Form onSubmit={onSubmit}>
        <Field field="a" validate={[needed, rule]} />
      </Form>,
    )
    enter('a', 'ada')
    await submit()
    await tick(clock, 100)
    expect([onSubmit.firstCall.args[0], asked.callCount]).to.eql([{ a: 'ada' }, 1])
  })

  it('uses the newest rules, also where there were none at first', () => {
    const page = (validate) => (
      <Form>
        <Field field="a" validate={validate} />
      </Form>
    )
    const { rerender } = render(page(undefined))
    for (const message of ['First', 'Second']) {
      rerender(page(() => message))
      type('a', 'x')
      expect(alerts()).to.eql([message])
    }
  })

  it('drops its error, and lets the form submit, when its rule goes', async () => {
    const onSubmit = sinon.spy()
    const page = (strict) => (
      <Form initialData={{ a: 'x' }} onSubmit={onSubmit}>
        <Field field="a" validate={[strict && needed]} />
      </Form>
    )
    const { rerender } = render(page(true))
    enter('a', '')
    rerender(page(false))
    expect(alerts()).to.eql([])
    await submit()
    expect(onSubmit.firstCall.args[0]).to.eql({ a: '' })
  })

  it('says so when it is no rule', () => {
    const onError = sinon.spy()
    render(
      <Form onError={onError}>
        <Field field="a" validate="required" />
      </Form>,
    )
    enter('a', 'x')
    expect(onError.firstCall.args[0].message).to.match(/validate on "a" must be a rule/)
  })
})
