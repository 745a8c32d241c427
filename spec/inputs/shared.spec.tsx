import { act, fireEvent, screen } from '@testing-library/react'
import { expect } from 'chai'
import { createRef, Profiler } from 'react'
import { Guard, Scope } from 'react-formular'
import * as inputs from 'react-formular/inputs'
import sinon from 'sinon'
import { alerts, control, optionsOf, setUp } from './kit.js'

const { ErrorMessage, ErrorSummary, RowCount, SubmitButton, TextInput } = inputs
const options = optionsOf(1, 2)
const type = (text) => (user, element) => user.type(element, text)
const click = (user, element) => user.click(element.querySelector('input') ?? element)

for (const [name, tag, edit, props] of [
  ['TextInput', 'INPUT', type('a')],
  ['TextArea', 'TEXTAREA', type('a')],
  ['NumberInput', 'INPUT', type('1')],
  ['DateInput', 'INPUT', type('2024-03-10')],
  ['Checkbox', 'INPUT', click],
  ['CheckboxGroup', 'FIELDSET', click, { options }],
  ['RadioGroup', 'FIELDSET', click, { options }],
  ['Select', 'SELECT', (user, element) => user.selectOptions(element, '1'), { options }],
  ['FileInput', 'INPUT', (user, element) => user.upload(element, new window.File([''], 'a'))],
]) {
  const Input = inputs[name]

  describe(`${name}, like every input,`, () => {
    it('forwards its ref and attributes, posts under its full path and runs given handlers', async () => {
      const [ref, onChange, onBlur] = [createRef(), sinon.spy(), sinon.spy()]
      const { form, user } = setUp(
        <Scope field="in">
          <Input {...props} {...{ ref, onChange, onBlur }} field="a" className="mine" />
        </Scope>,
      )
      expect(ref.current).to.include({ tagName: tag, className: 'mine' })
      expect((ref.current.querySelector('input') ?? ref.current).name).to.equal('in.a')
      await edit(user, ref.current)
      await user.click(document.body)
      expect(form.state.changed).to.deep.equal(['in.a'])
      sinon.assert.called(onChange)
      sinon.assert.called(onBlur)
    })

    it('is described by its error as well as by what the caller gave', () => {
      const ref = createRef()
      const { form } = setUp(
        <>
          <Input {...props} ref={ref} field="a" aria-describedby="hint" />
          <ErrorMessage field="a" />
        </>,
      )
      expect(document.querySelector('[aria-invalid]')).to.be.null
      act(() => form.setErrors({ a: 'Wrong' }))
      expect(ref.current.getAttribute('aria-describedby')).to.equal(
        `${screen.getByText('Wrong').id} hint`,
      )
      expect(ref.current.contains(document.querySelector('[aria-invalid=true]'))).to.be.true
    })

    it('is read-only for as long as a guard locks it', async () => {
      const [ref, onBlock] = [createRef(), sinon.spy()]
      const guarded = (deny) => (
        <Guard deny={deny} onBlock={onBlock}>
          <Input {...props} ref={ref} field="a" />
        </Guard>
      )
      const { form, user, show } = setUp(guarded(['a']))
      const readOnly = () =>
        document.querySelector('[readonly], [aria-readonly=true], [type=file]:disabled')
      expect(readOnly()).not.to.be.null
      await edit(user, ref.current)
      expect(form.data).to.deep.equal({})
      expect(document.querySelector('input:checked')).to.be.null
      sinon.assert.notCalled(onBlock)
      show(guarded([]))
      expect(readOnly()).to.be.null
      await edit(user, ref.current)
      expect(form.data).to.have.keys('a')
    })

    it('does not render for a key in another field', async () => {
      const onRender = sinon.spy()
      const { user } = setUp(
        <>
          <Profiler id="a" onRender={onRender}>
            <Input {...props} field="a" />
          </Profiler>
          <TextInput field="b" label="B" />
        </>,
      )
      onRender.resetHistory()
      await user.type(control('B'), 'xy')
      sinon.assert.notCalled(onRender)
    })
  })
}

describe('ErrorMessage', () => {
  it('shows markup as text', () => {
    const { form } = setUp(<ErrorMessage field="a" />)
    act(() => form.setErrors({ a: '<b>No</b>' }))
    expect(alerts()).to.deep.equal(['<b>No</b>'])
  })

  it("shows the form's own error without a field, and every error with all", () => {
    const { form } = setUp(
      <>
        <ErrorMessage />
        <ErrorMessage field="a" all />
      </>,
    )
    act(() => form.setErrors({ '': 'Offline', a: ['Be longer', 'Have a digit'] }))
    expect(alerts()).to.deep.equal(['Offline', 'Be longer and have a digit'])
  })
})

describe('ErrorSummary', () => {
  const page = (
    <>
      <ErrorSummary>
        <h2>Problems</h2>
      </ErrorSummary>
      <TextInput field="z" label="Z" />
      <TextInput field="rows.0.name" label="Row" />
      <TextInput field="a b" label="A" />
    </>
  )
  const items = () => screen.getAllByRole('listitem').map((item) => item.textContent)

  it('renders nothing without errors', () => {
    setUp(page)
    expect(screen.queryByText('Problems')).to.be.null
  })

  it("lists the form's error first, then the others in page order", () => {
    const { form } = setUp(page)
    act(() =>
      form.setErrors({ unseen: 'Unseen', 'a b': 'A!', rows: 'Rows!', '': 'Form!', z: 'Z!' }),
    )
    expect(items()).to.deep.equal(['Form!', 'Z!', 'Rows!', 'A!', 'Unseen'])
    act(() => form.clearErrors('z'))
    expect(items()).to.deep.equal(['Form!', 'Rows!', 'A!', 'Unseen'])
  })

  it('links to each field, and moves the focus there', async () => {
    const { form, user } = setUp(page)
    act(() => form.setErrors({ 'a b': 'A!', rows: 'Rows!' }))
    expect(screen.getByText('A!').getAttribute('href')).to.equal(`#${control('A').id}`)
    await user.click(screen.getByText('Rows!'))
    expect(document.activeElement).to.equal(control('Row'))
  })
})

describe('SubmitButton', () => {
  it('submits once, and is busy but keeps the focus meanwhile', async () => {
    let finish
    const onSubmit = sinon.spy(() => new Promise((resolve) => (finish = resolve)))
    const { user } = setUp(<SubmitButton>Save</SubmitButton>, { onSubmit })
    await user.dblClick(screen.getByText('Save'))
    expect(document.activeElement.getAttribute('aria-disabled')).to.equal('true')
    await act(async () => finish())
    expect(screen.getByText('Save').hasAttribute('aria-disabled')).to.be.false
    sinon.assert.calledOnce(onSubmit)
  })

  it('skips the checks as a draft', async () => {
    const onSubmit = sinon.spy()
    setUp(
      <>
        <TextInput field="a" validate={() => 'No'} />
        <SubmitButton draft name="intent" />
      </>,
      { onSubmit },
    )
    await act(async () => void fireEvent.click(screen.getByRole('button')))
    sinon.assert.calledOnceWithMatch(
      onSubmit,
      {},
      { draft: true, submitter: sinon.match({ name: 'intent' }) },
    )
  })
})

describe('RowCount', () => {
  it('posts the length of a list under its full path', () => {
    const { form } = setUp(
      <Scope field="in">
        <RowCount field="rows" />
      </Scope>,
      { initialData: { in: { rows: [{}] } } },
    )
    act(() => void form.update('in.rows', []))
    expect(document.querySelector('input')).to.include({
      name: '$formular:in.rows',
      value: 'rows:0',
    })
  })
})
