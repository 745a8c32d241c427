import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { useEffect, useState } from 'react'
import { createForm, Form, Guard, withError, withFormField } from 'react-formular'
import { PostedAs } from 'react-formular/inputs'
import sinon from 'sinon'

describe('a described control', () => {
  it("is read from its DOM events, and runs the caller's callback too", async () => {
    const Text = withFormField((props) => <input {...props} />, {
      change: 'onChange',
      parse: Number,
    })
    const Tick = withFormField((props) => <input {...props} type="checkbox" />, {
      value: 'checked',
      change: 'onChange',
      empty: false,
    })
    const [form, onChange] = [createForm(), sinon.spy()]
    render(
      <Form form={form}>
        <Text field="a" onChange={onChange} />
        <Tick field="b" />
      </Form>,
    )
    await userEvent.type(screen.getByRole('textbox'), '12')
    await userEvent.click(screen.getByRole('checkbox'))
    expect([form.data, onChange.callCount]).to.eql([{ a: 12, b: true }, 2])
  })

  it('gets the props in pass, and no update', () => {
    const Control = sinon.spy(() => null)
    const Field = withFormField(Control, { change: 'onPick', pass: ['parse'] })
    render(
      <Form>
        <Field field="a" parse={Number} />
      </Form>,
    )
    expect(Control.lastCall.args[0]).to.include({ parse: Number }).and.not.have.property('update')
  })

  it('goes back from a blocked change, though it has state of its own', async () => {
    function Counter({ value, onCount, ...props }) {
      const [count, setCount] = useState(value)
      useEffect(() => setCount(value), [value])
      return (
        <button {...props} type="button" onClick={() => (setCount(count + 1), onCount(count + 1))}>
          {count}
        </button>
      )
    }
    const Field = withFormField(Counter, { change: 'onCount' })
    render(
      <Form initialData={{ a: 1 }}>
        <Guard when={() => false}>
          <Field field="a" />
        </Guard>
      </Form>,
    )
    await userEvent.click(screen.getByRole('button'))
    await act(async () => {})
    expect(screen.getByRole('button').textContent).to.equal('1')
  })

  it('keeps an edit when an equal value object arrives as data', async () => {
    class Day {
      constructor(readonly day) {}
      equals(other) {
        return other.day === this.day
      }
    }
    const Field = withFormField((props) => <input {...props} />, {
      change: 'onChange',
      format: ({ day }) => day,
      parse: (day) => new Day(day),
    })
    const ui = () => (
      <Form data={{ a: new Day('1') }}>
        <Field field="a" />
      </Form>
    )
    const { rerender } = render(ui())
    await userEvent.type(screen.getByRole('textbox'), '2')
    rerender(ui())
    expect(screen.getByRole('textbox').value).to.equal('12')
  })

  it('takes a change that follows a blocked one at once', async () => {
    const Field = withFormField(({ update }) => (
      <input
        onChange={() => {}}
        value=""
        onFocus={() => update('bad').then(() => update('good'))}
      />
    ))
    const form = createForm()
    render(
      <Form form={form}>
        <Guard when={({ to }) => to !== 'bad'}>
          <Field field="a" />
        </Guard>
      </Form>,
    )
    await userEvent.click(screen.getByRole('textbox'))
    expect(form.data).to.eql({ a: 'good' })
  })

  it('keeps its statics through each HOC', () => {
    const Select = Object.assign(() => null, { Option: () => null })
    expect(withError(withFormField(Select)).Option).to.equal(Select.Option)
  })

  it('names what is wrong with a description, or with PostedAs', () => {
    sinon.stub(console, 'error')
    expect(() => withFormField(() => null, { change: () => {} })).to.throw('name of a prop')
    expect(() => render(<PostedAs name="a" type="bool" />)).to.throw('"boolean"')
  })
})
