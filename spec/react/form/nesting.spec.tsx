import { fireEvent, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { createPortal } from 'react-dom'
import { createForm, Middleware, Scope, Validator } from 'react-formular'
import sinon from 'sinon'
import { alerts, box, calm, click, describeInBothModes, enter, Form, Input } from '../kit.js'
import { Message, needed, run, submit } from '../kit.js'

const upperCase = (data, update) =>
  update(Object.fromEntries(Object.entries(data).map(([at, text]) => [at, text.toUpperCase()])))

const Address = (props) => (
  <Form use={[upperCase]} {...props}>
    <Validator rules={{ city: needed }}>
      <Input field="city" />
      <Message field="city" />
    </Validator>
  </Form>
)

describeInBothModes('nesting', (render) => {
  it('makes paths relative for inputs, errors and stages, to any depth', () => {
    const [form, stage] = [createForm(), sinon.spy(calm)]
    render(
      <Form form={form}>
        <Scope field="a">
          <Middleware use={stage}>
            <Form field="b.0">
              <Scope field="c">
                <Input field="d" />
                <Message field="d" />
              </Scope>
            </Form>
          </Middleware>
        </Scope>
      </Form>,
    )
    enter('a.b.0.c.d', 'x')
    expect(form.data).to.eql({ a: { b: [{ c: { d: 'x' } }] } })
    expect(stage.args[0][0]).to.eql({ 'b.0.c.d': 'x' })
    enter('a.b.0.c.d', '!')
    expect([alerts(), form.errors]).to.eql([['Too loud'], { 'a.b.0.c.d': 'Too loud' }])
  })

  it('follows a Scope to another field', () => {
    const ui = (field) => (
      <Form initialData={{ a: { x: '1' }, b: { x: '2' } }}>
        <Scope field={field}>
          <Middleware use={calm}>
            <Input field="x" />
          </Middleware>
        </Scope>
      </Form>
    )
    const { rerender } = render(ui('a'))
    enter('a.x', '1!')
    rerender(ui('b'))
    expect(box('b.x').value).to.equal('2')
    rerender(ui('a'))
    expect(box('a.x').value).to.equal('1!')
  })

  it('uses one sub-form at two paths, beneath the outer stages, as a <div>', async () => {
    const [outer, onSubmit] = [sinon.spy(calm), sinon.spy()]
    const { container } = render(
      <Form onSubmit={onSubmit}>
        <Middleware use={outer}>
          <Address field="home" />
          <Address field="work" />
        </Middleware>
      </Form>,
    )
    expect(container.querySelectorAll('form > div > input')).to.have.length(2)
    enter('home.city', 'oslo')
    expect(outer.args.map(([data]) => data)).to.eql([{ 'home.city': 'OSLO' }])
    await submit()
    expect([alerts(), document.activeElement.name]).to.eql([['Needed'], 'work.city'])
    enter('work.city', 'bern')
    await submit()
    expect(onSubmit.args[0][0]).to.eql({ home: { city: 'OSLO' }, work: { city: 'BERN' } })
  })

  it("tells a sub-form's onChange of its own data, only when that changes", async () => {
    const [form, onChange] = [createForm({ initialData: { a: { home: {} } } }), sinon.spy()]
    render(
      <Form form={form}>
        <Address field="a.home" onChange={onChange} />
        <Address field="a.work" />
      </Form>,
    )
    enter('a.work.city', 'bern')
    enter('a.home.city', 'oslo')
    await run(() => form.update('a', (a) => ({ ...a, other: 1 })))
    expect(onChange.args).to.eql([[{ city: 'OSLO' }, { paths: ['city'], source: 'input' }]])
  })

  const places = { 'in a portal': (ui) => createPortal(ui, document.body), inline: (ui) => ui }
  for (const [where, put] of Object.entries(places)) {
    describe(`an inner form without field, ${where}`, () => {
      let inner, outer
      beforeEach(() => {
        const spies = () => ({ onSubmit: sinon.spy(), onChange: sinon.spy(), onReset: sinon.spy() })
        ;[inner, outer] = [spies(), { ...spies(), use: [sinon.spy(calm)] }]
        render(
          <Form {...outer}>
            <Input field="contains" />
            {put(
              <Form initialData={{ a: 'x' }} {...inner}>
                <Input field="a" />
                <button name="intent">Save</button>
                <button type="reset">Reset</button>
              </Form>,
            )}
          </Form>,
        )
      })
      afterEach(() => {
        const heard = [outer.onSubmit, outer.onChange, outer.onReset, outer.use[0]]
        expect(heard.map((spy) => spy.callCount)).to.eql([0, 0, 0, 0])
      })

      it('submits alone, by its button', async () => {
        enter('a', 'y')
        await click('Save')
        expect(inner.onSubmit.args.map(([data, { submitter }]) => [data, submitter.name])).to.eql([
          [{ a: 'y' }, 'intent'],
        ])
      })

      it('submits alone, by Enter', async () => {
        await userEvent.type(box('a'), 'y{Enter}')
        expect(inner.onSubmit.args.map(([data]) => data)).to.eql([{ a: 'xy' }])
      })

      it('resets alone', async () => {
        enter('a', 'y')
        await click('Reset')
        expect([box('a').value, inner.onReset.callCount]).to.eql(['x', 1])
      })
    })
  }

  it('leaves alone a plain <form> in a portal', () => {
    const onSubmit = sinon.spy()
    render(<Form onSubmit={onSubmit}>{createPortal(<form name="plain" />, document.body)}</Form>)
    expect(fireEvent.submit(screen.getByRole('form'))).to.equal(true)
    expect(onSubmit.called).to.equal(false)
  })
})
