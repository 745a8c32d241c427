import { fireEvent, render, screen } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, Guard, Middleware, useField, withFormField } from 'react-formular'
import sinon from 'sinon'
import { blur, box, calm, enter, focus, Form, Input, run, Show, shown, slow, tick } from '../kit.js'

describe("a field's meta", () => {
  let form
  const useMeta = () => useField('a').meta
  const Meta = () => <Show hook={useMeta} />
  function start(use = calm, a = 'x') {
    form = createForm({ initialData: { a } })
    render(
      <Form form={form}>
        <Middleware use={use}>
          <Input field="a" />
          <Meta />
        </Middleware>
        <button type="button">Help</button>
      </Form>,
    )
  }

  it('follows the focus', () => {
    start()
    expect(shown()).to.include({ visited: false, active: false, touched: false })
    focus('a')
    expect(shown()).to.include({ visited: true, active: true, touched: false })
    blur('a')
    expect(shown()).to.include({ visited: true, active: false, touched: true })
  })

  it('is dirty while the text differs, held or not, and pristine once it is reverted', () => {
    start()
    for (const text of ['y', '!']) {
      enter('a', text)
      expect(shown()).to.include({ dirty: true, initial: 'x' })
      enter('a', 'x')
      expect([shown().dirty, form.state.dirty]).to.eql([false, false])
    }
  })

  it('is pristine again with an equal Date', async () => {
    start(calm, new Date(5))
    await run(() => form.update('a', new Date(6)))
    expect(shown().dirty).to.equal(true)
    await run(() => form.update('a', new Date(5)))
    expect([shown().dirty, form.state.dirty]).to.eql([false, false])
  })

  it('is pending until the verdict, and then has its error and warning', async () => {
    const clock = sinon.useFakeTimers()
    start(slow(100, (_data, _update, fail, { warn }) => (warn({ a: 'Odd' }), fail({ a: 'Bad' }))))
    enter('a', 'y')
    expect(shown().pending).to.equal(true)
    await tick(clock, 100)
    expect(shown()).to.include({ pending: false, error: 'Bad', warning: 'Odd' })
    expect(shown().issues).to.have.length(1)
  })

  it("merges the caller's flags, until a reset", async () => {
    start()
    await run(() => form.setFlags('a', { uploading: true }))
    await run(() => form.setFlags('a', { percent: 5 }))
    expect(shown().flags).to.eql({ uploading: true, percent: 5 })
    await run(form.reset)
    expect(shown().flags).to.eql({})
  })

  it('has the loaded value as its initial one', async () => {
    start()
    enter('a', 'y')
    await run(() => form.load({ a: 'y' }))
    expect(shown()).to.include({ initial: 'y', dirty: false })
  })

  it('is locked while a guard above denies the field', () => {
    const ui = (deny) => (
      <Form>
        <Guard deny={deny}>
          <Meta />
        </Guard>
      </Form>
    )
    const { rerender } = render(ui(['a']))
    expect(shown().locked).to.equal(true)
    rerender(ui(['b']))
    expect(shown().locked).to.equal(false)
  })

  it('is untouched while the focus moves within a group', () => {
    const Group = withFormField(({ value: _value, update: _update, ...props }) => (
      <fieldset {...props}>
        <input data-testid="first" />
        <input data-testid="second" />
      </fieldset>
    ))
    render(
      <Form>
        <Group field="a" />
        <Meta />
      </Form>,
    )
    focus('first')
    focus('second')
    expect(shown()).to.include({ active: true, touched: false })
  })

  it('is touched only once a pressed button is let go, and active if the focus came back', () => {
    start()
    focus('a')
    fireEvent.mouseDown(screen.getByText('Help'))
    blur('a')
    expect(shown().touched).to.equal(false)
    fireEvent.focus(box('a'))
    fireEvent.mouseUp(screen.getByText('Help'))
    expect(shown()).to.include({ touched: true, active: true })
  })
})
