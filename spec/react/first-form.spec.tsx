import { screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { Component } from 'react'
import {
  formAware,
  Guard,
  Middleware,
  provideFormular,
  Validator,
  withError,
  withForm,
} from 'react-formular'
import { email, required } from 'react-formular/rules'
import sinon from 'sinon'
import { alerts, box, calm, click, describeInBothModes, enter, submit, type } from './kit.js'
import { Form, Input, Message } from './kit.js'

describeInBothModes('a first form', (render) => {
  it('lower-cases, validates and guards, nearest stage first', async () => {
    const Form = provideFormular(({ children, ...props }) => <form {...props}>{children}</form>)
    const Message = withError(({ error }) => <p role="alert">{error}</p>)
    const [preview, save] = [sinon.spy(), sinon.spy()]
    render(
      <Form initialData={{ email: '', role: 'user' }} onChange={preview} onSubmit={save}>
        <Guard deny={['role']}>
          <Validator rules={{ email: [required(), email()] }}>
            <Middleware
              fields={['email']}
              use={(data, update) => update({ email: data.email.toLowerCase() })}
            >
              <Input field="email" />
              <Input field="role" />
            </Middleware>
            <Message field="email" />
          </Validator>
        </Guard>
      </Form>,
    )
    await submit()
    expect(alerts()).to.have.length(1)
    type('email', 'Ada@')
    expect(box('email').value).to.equal('ada@')
    expect([preview.called, save.called]).to.eql([false, false])

    type('email', 'Example.ORG')
    type('role', 'x')
    expect(box('role').value).to.equal('user')
    expect(alerts()).to.eql([])
    await submit()
    expect(save.args.map(([data]) => data)).to.eql([{ email: 'ada@example.org', role: 'user' }])
  })

  it('takes an input that spreads its props, on a form with no initialData', async () => {
    const onChange = sinon.spy()
    render(
      <Form onChange={onChange}>
        <Input field="address.city" placeholder="City" />
      </Form>,
    )
    await userEvent.type(screen.getByPlaceholderText('City'), 'Os')
    expect(onChange.args).to.eql([
      [{ address: { city: 'O' } }, { paths: ['address.city'], source: 'input' }],
      [{ address: { city: 'Os' } }, { paths: ['address.city'], source: 'input' }],
    ])
  })

  it('lets a person type through the invalid states of a home-made validator', () => {
    const onChange = sinon.spy()
    const ok = (text) => /^\w+@\w+\.\w\w$/.test(text)
    render(
      <Form onChange={onChange}>
        <Middleware
          use={(data, update, fail) => (ok(data.email) ? update(data) : fail({ email: 'Bad' }))}
        >
          <Input field="email" />
        </Middleware>
        <Message field="email" />
      </Form>,
    )
    type('email', 'a@b.n')
    expect([box('email').value, alerts(), onChange.callCount]).to.eql(['a@b.n', ['Bad'], 0])
    type('email', 'o')
    expect([box('email').value, alerts(), onChange.callCount]).to.eql(['a@b.no', [], 1])
  })

  it('keeps the text of an input built from formAware alone, beneath a stage that fails it', () => {
    const Name = formAware(({ data, update }) => (
      <input
        data-testid="name"
        value={data.name ?? ''}
        onChange={(e) => update('name', e.target.value)}
      />
    ))
    const onChange = sinon.spy()
    render(
      <Form onChange={onChange}>
        <Middleware use={calm}>
          <Name />
        </Middleware>
        <Message field="name" />
      </Form>,
    )
    type('name', '!ab')
    expect([box('name').value, alerts(), onChange.callCount]).to.eql(['!ab', ['Too loud'], 0])
    enter('name', 'ab')
    expect([alerts(), onChange.lastCall.args[0]]).to.eql([[], { name: 'ab' }])
  })

  it('resets when a withForm class component calls update({})', async () => {
    const Reset = withForm(
      class extends Component {
        render() {
          return (
            <button type="button" onClick={() => this.props.update({})}>
              Reset
            </button>
          )
        }
      },
    )
    render(
      <Form initialData={{ name: 'Ada' }}>
        <Middleware use={calm}>
          <Input field="name" />
          <Message field="name" />
          <Reset />
        </Middleware>
      </Form>,
    )
    type('name', 'm!')
    await click('Reset')
    expect([box('name').value, alerts()]).to.eql(['Ada', []])
  })
})
