import { act, fireEvent, render } from '@testing-library/react'
import { expect } from 'chai'
import { Profiler } from 'react'
import { createForm, historyOf, Middleware, Transform, Validator } from 'react-formular'
import { DateInput, ErrorMessage, NumberInput, TextArea, TextInput } from 'react-formular/inputs'
import sinon from 'sinon'
import { alerts, control, Form, setUp } from './kit.js'

/** `setUp`, with a spy that is called for each commit once the input has the focus. */
function profiled(children, options?) {
  const onCommit = sinon.spy()
  const page = setUp(
    <Profiler id="all" onRender={onCommit}>
      {children}
    </Profiler>,
    options,
  )
  act(() => control('A').focus())
  onCommit.resetHistory()
  return { ...page, onCommit }
}

const enter = (value) => fireEvent.change(control('A'), { target: { value } })

for (const [Input, keys, typed, other, otherText] of [
  [TextInput, 'Ada', 'Ada', 'Bo', 'Bo'],
  [TextArea, 'a{Enter}b', 'a\nb', 'c\r\nd', 'c\nd'],
  [NumberInput, '1.50', 1.5, 7, '7'],
  [DateInput, '2024-03-10', '2024-03-10', '1999-12-31', '1999-12-31'],
]) {
  describe(`${Input.displayName}, beside its ErrorMessage,`, () => {
    const field = (
      <>
        <Input field="a" label="A" validate={() => undefined} />
        <ErrorMessage field="a" />
      </>
    )

    it('renders nothing for the first key, the others or the blur', async () => {
      const { form, user, onCommit } = profiled(field)
      await user.type(control('A'), keys)
      await user.tab()
      expect(form.data.a).to.equal(typed)
      expect(form.state.dirty).to.be.true
      sinon.assert.notCalled(onCommit)
    })

    it('shows an update, an undo and a redo without a render', async () => {
      const { form, onCommit } = profiled(field)
      const history = historyOf(form)
      await act(() => form.update('a', other))
      expect(control('A')).to.include({ value: otherText, defaultValue: otherText })
      await act(() => history.undo())
      expect(control('A')).to.include({ value: '', defaultValue: '' })
      await act(() => history.redo())
      expect(control('A').value).to.equal(otherText)
      sinon.assert.notCalled(onCommit)
    })

    it('hears the same text again after a reset has emptied it', () => {
      const { form } = setUp(field)
      enter(otherText)
      const { a } = form.data
      fireEvent.reset(control('A').form)
      expect(control('A').value).to.equal('')
      enter(otherText)
      expect([form.data.a, control('A').value]).to.deep.equal([a, otherText])
    })

    it('keeps its text through a reset of the browser that the form does not hear of', () => {
      const { form } = setUp(field)
      enter(otherText)
      control('A').form.addEventListener('reset', (event) => event.stopPropagation())
      control('A').form.reset()
      expect(control('A').value).to.equal(otherText)
      expect(form.state.dirty).to.be.true
    })
  })
}

describe('a text input', () => {
  const input = <TextInput field="a" label="A" />

  it('shows what a transform made of a key, without a render', async () => {
    const { form, user, onCommit } = profiled(
      <Transform map={({ a }) => ({ a: a.toUpperCase() })}>{input}</Transform>,
    )
    await user.type(control('A'), 'ab')
    expect([form.data.a, control('A').value]).to.deep.equal(['AB', 'AB'])
    sinon.assert.notCalled(onCommit)
  })

  it('takes back a blocked key each time, without a render, after the handlers have seen it', () => {
    const seen = []
    const note = (event) => seen.push(event.target.value)
    const { onCommit } = profiled(
      <Middleware use={(_data, _update, _fail, { block }) => block()}>
        <div onChange={note}>
          <TextInput field="a" label="A" onChange={note} />
        </div>
      </Middleware>,
      { initialData: { a: 'x' } },
    )
    enter('xy')
    enter('xy')
    expect(seen).to.deep.equal(['xy', 'xy', 'xy', 'xy'])
    expect(control('A').value).to.equal('x')
    sinon.assert.notCalled(onCommit)
  })

  it('is not written to for a key that passes as it is', () => {
    setUp(input)
    const element = control('A')
    const tracked = Object.getOwnPropertyDescriptor(element, 'value')
    const set = sinon.spy(tracked.set)
    Object.defineProperty(element, 'value', { ...tracked, set })
    enter('a')
    sinon.assert.notCalled(set)
    expect(element.getAttribute('value')).to.equal('a')
  })

  it('renders when its error comes and goes, and not while the message stays the same', async () => {
    const short = ({ length }) =>
      length < 4 ? { message: 'Short', params: { length } } : undefined
    const { user, onCommit } = profiled(
      <Validator rules={{ a: short }}>
        {input}
        <ErrorMessage field="a" />
      </Validator>,
    )
    await user.type(control('A'), 'abc')
    expect([alerts(), onCommit.callCount]).to.deep.equal([['Short'], 1])
    await user.keyboard('de')
    expect([alerts(), onCommit.callCount]).to.deep.equal([[], 2])
    expect(control('A').value).to.equal('abcde')
  })

  it('shows a newer record, and keeps what was typed in another field', () => {
    const form = createForm()
    const page = (record) => (
      <Form form={form} record={record}>
        {input}
        <TextInput field="b" label="B" />
      </Form>
    )
    const { rerender } = render(page({ id: 1, a: 'a', b: 'b' }))
    enter('mine')
    rerender(page({ id: 1, a: 'a', b: 'theirs' }))
    expect([control('A').value, control('B').value]).to.deep.equal(['mine', 'theirs'])
    rerender(page({ id: 2, a: 'a', b: 'b' }))
    expect([control('A').value, control('B').value]).to.deep.equal(['a', 'b'])
  })

  it('tells the server of a line break for as long as its value has one', () => {
    const { form } = setUp(input)
    const marker = () => document.querySelector('[type=hidden]')?.value
    act(() => void form.update('a', 'x\ny'))
    expect(marker()).to.equal('line')
    enter('xyz')
    expect(marker()).to.be.undefined
  })
})
