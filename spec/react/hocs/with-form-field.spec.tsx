import { fireEvent, render, screen } from '@testing-library/react'
import { expect } from 'chai'
import { Component, createRef, forwardRef, memo } from 'react'
import { createForm, Middleware, Scope, withFormField } from 'react-formular'
import sinon from 'sinon'
import { box, calm, enter, Form, Input, Message, run } from '../kit.js'

describe('withFormField', () => {
  function propsOf(options, props, initialData?) {
    const Inner = sinon.fake.returns(null)
    const Field = withFormField(Inner, options)
    render(
      <Form initialData={initialData}>
        <Field field="a" {...props} />
      </Form>,
    )
    return Inner.lastCall.args[0]
  }

  it('injects value, update and DOM attributes, and keeps its own props back', () => {
    const own = { parse: String, format: String, onCommit() {}, showErrors: 'blur', secret: true }
    expect(propsOf({}, { ...own, removeOnUnmount: false, title: 't' })).to.have.all.keys(
      ...['value', 'update', 'name', 'data-field', 'title'],
      ...['onFocus', 'onBlur', 'onCompositionStart', 'onCompositionEnd'],
    )
  })

  it('injects meta only when asked to', () => {
    expect(propsOf({ meta: true }, {}, { a: 1 }).meta).to.include({ initial: 1, dirty: false })
  })

  it('gives the empty value while the field is unset, and any other value as it is', () => {
    expect(propsOf().value).to.equal('')
    expect(propsOf({}, {}, { a: null }).value).to.equal('')
    expect(propsOf({ empty: [] }).value).to.eql([])
    expect(propsOf({ empty: undefined }).value).to.equal(undefined)
    for (const a of [0, false, NaN]) expect(propsOf({}, {}, { a }).value).to.eql(a)
  })

  it('resolves update to the outcome, and takes a function of the previous value', async () => {
    const form = createForm({ initialData: { a: 1 } })
    const Inner = sinon.fake.returns(null)
    const Field = withFormField(Inner)
    render(
      <Form form={form}>
        <Field field="a" />
      </Form>,
    )
    const { update } = Inner.lastCall.args[0]
    const outcomes = []
    await run(() => outcomes.push(...[1, 2].map((by) => update((a) => a + by))))
    expect([form.data, await Promise.all(outcomes)]).to.eql([{ a: 4 }, ['committed', 'committed']])
    expect(Inner.lastCall.args[0].update).to.equal(update)
  })

  it('names the input by its full path in one spelling, unless the caller names it', () => {
    render(
      <Form>
        <Scope field="rows[0]">
          <Input field='hosts["a.b"]' />
          <Input field="x" name="mine" />
        </Scope>
      </Form>,
    )
    const names = screen.getAllByRole('textbox').map((input) => input.name)
    expect(names).to.eql(['rows.0.hosts["a.b"]', 'mine'])
  })

  for (const event of ['Focus', 'Blur', 'CompositionStart', 'CompositionEnd']) {
    it(`runs the caller's on${event} too`, () => {
      const handler = sinon.spy()
      render(
        <Form>
          <Input field="a" {...{ [`on${event}`]: handler }} />
        </Form>,
      )
      fireEvent[event[0].toLowerCase() + event.slice(1)](box('a'))
      expect(handler.args.map(([{ target }]) => target.name)).to.eql(['a'])
    })
  }

  it('points the input at its message, beside what the caller points it at', () => {
    render(
      <Form>
        <Middleware use={calm}>
          <Input field="first name" aria-describedby="hint" aria-invalid={undefined} />
        </Middleware>
        <Message field="first name" />
      </Form>,
    )
    const aria = () =>
      ['invalid', 'describedby'].map((name) => box('first name').getAttribute(`aria-${name}`))
    expect(aria()).to.eql([null, 'hint'])
    enter('first name', '!')
    const { id } = screen.getByRole('alert')
    expect(id).to.match(/^\S+$/)
    expect(aria()).to.eql(['true', `${id} hint`])
  })

  it('follows a new field prop, and leaves the old value', () => {
    const form = createForm({ initialData: { a: '1', b: '2' } })
    const ui = (field) => (
      <Form form={form}>
        <Input field={field} />
      </Form>
    )
    render(ui('a')).rerender(ui('b'))
    expect(box('b').value).to.equal('2')
    enter('b', '3')
    expect(form.data).to.eql({ a: '1', b: '3' })
  })

  it('hands a ref to a memoised input, and to the instance of a class', () => {
    const Memo = withFormField(memo(forwardRef((_props, ref) => <input ref={ref} />)))
    class Box extends Component {
      render = () => <p>{this.props.value}</p>
    }
    const Class = withFormField(Box)
    const [input, instance] = [createRef(), createRef()]
    render(
      <Form initialData={{ a: 'Ada' }}>
        <Memo field="a" ref={input} />
        <Class field="a" ref={instance} />
      </Form>,
    )
    expect(input.current).to.equal(screen.getByRole('textbox'))
    expect(instance.current).to.be.instanceOf(Box)
    expect(instance.current.props.value).to.equal('Ada')
  })

  it('keeps a class instance and a File themselves through edit, reset and submit', async () => {
    const initialData = { price: new (class Money {})(), file: new window.File([], 'a'), a: '' }
    const onSubmit = sinon.spy()
    const form = createForm({ initialData, onSubmit })
    const seen = new Set()
    const Leaf = withFormField(({ value }) => (seen.add(value), null))
    render(
      <Form form={form}>
        <Leaf field="price" />
        <Leaf field="file" />
        <Input field="a" />
      </Form>,
    )
    enter('a', 'x')
    await run(form.reset)
    enter('a', 'y')
    await run(form.submit)
    expect([...seen]).to.have.members([initialData.price, initialData.file])
    expect(onSubmit.args[0][0]).to.include({ ...initialData, a: 'y' })
  })
})
