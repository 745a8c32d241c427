import { act, fireEvent, render, screen } from '@testing-library/react'
import { expect } from 'chai'
import { DateInput, ErrorMessage, NumberInput, TextArea, TextInput } from 'react-formular/inputs'
import { german, number } from 'react-formular/rules'
import sinon from 'sinon'
import { alerts, control, Form, setUp } from './kit.js'

describe('TextInput and TextArea', () => {
  it('submit an emptied field as an empty string, and a disabled one as it is', async () => {
    const onSubmit = sinon.spy()
    const { form, user } = setUp(
      <>
        <TextInput field="a" label="A" />
        <TextArea field="b" label="B" />
        <TextInput field="c" disabled />
      </>,
      { initialData: { a: 'x', b: 'y', c: 'z' }, onSubmit },
    )
    await user.clear(control('A'))
    await user.clear(control('B'))
    await act(() => form.submit())
    expect(onSubmit.firstCall.args[0]).to.deep.equal({ a: '', b: '', c: 'z' })
  })

  it('leave line breaks alone that nobody edited', async () => {
    const initialData = { a: 'x\r\ny', b: 'x\r\ny' }
    const { form } = setUp(
      <>
        <TextInput field="a" />
        <TextArea field="b" />
      </>,
      { initialData },
    )
    await act(() => form.submit())
    expect(form.data).to.equal(initialData)
  })

  it('take parse and format', async () => {
    const { form, user } = setUp(
      <TextInput
        field="tags"
        label="Tags"
        parse={(text) => text.split(/, */)}
        format={(tags) => tags.join(', ')}
      />,
      { initialData: { tags: ['a', 'b'] } },
    )
    await user.type(control('Tags'), ',c')
    expect(form.data.tags).to.deep.equal(['a', 'b', 'c'])
    await user.tab()
    expect(control('Tags').value).to.equal('a, b, c')
  })

  it('keep a password secret after it is revealed', () => {
    const { form, show } = setUp(<TextInput field="pin" type="password" />)
    show(<TextInput field="pin" type="text" />)
    expect(form.isSecret('pin')).to.be.true
    expect(document.querySelector('[type=hidden]').value).to.equal('secret')
  })

  it('name the input to use for a type that holds no text', () => {
    sinon.stub(console, 'error')
    expect(() => setUp(<TextInput field="a" type="checkbox" />)).to.throw('Use <Checkbox>')
    expect(() => setUp(<TextArea />)).to.throw('<TextArea> needs a field')
  })
})

describe('NumberInput', () => {
  const field = (props = {}) => (
    <>
      <NumberInput field="n" label="Price" {...props} />
      <ErrorMessage field="n" />
    </>
  )

  it('shows each key of -1.05 as it was typed, and never commits NaN', async () => {
    const onChange = sinon.spy()
    const { user } = setUp(field(), { onChange })
    let typed = ''
    for (const key of '-1.05') {
      await user.type(control('Price'), key)
      expect(control('Price').value).to.equal((typed += key))
      expect(alerts()).to.be.empty
    }
    expect(onChange.args.map(([data]) => data.n)).to.deep.equal([-1, -1.05])
  })

  it('gives null when cleared, and 0 for 0', async () => {
    const { form, user } = setUp(field(), { initialData: { n: 5 } })
    await user.clear(control('Price'))
    expect(form.data.n).to.equal(null)
    await user.type(control('Price'), '0')
    await user.tab()
    expect([form.data.n, control('Price').value]).to.deep.equal([0, '0'])
  })

  it('reads and shows a decimal comma in German', async () => {
    const { form, user } = setUp(field({ locale: 'de' }), { initialData: { n: 1234.5 } })
    expect(control('Price').value).to.equal('1234,5')
    await user.clear(control('Price'))
    await user.type(control('Price'), '7,45')
    expect(form.data.n).to.equal(7.45)
  })

  it('holds 7,45 in English, names the separator and refuses to submit', async () => {
    const { form, user } = setUp(field())
    await user.type(control('Price'), '7,45')
    expect(alerts()).to.deep.equal([
      'Price must be written without ",", and with "." before any decimals',
    ])
    expect(await act(() => form.submit())).to.include({ ok: false })
    expect([form.data.n, control('Price').value]).to.deep.equal([undefined, '7,45'])
  })

  it("says that a lone minus is incomplete once the person has left, in the form's language", async () => {
    const { user } = setUp(field(), { messages: german })
    await user.type(control('Price'), '-')
    await user.tab()
    expect(alerts()).to.deep.equal(['Price muss eine vollständige Zahl sein'])
  })

  it('gives its rules a number', async () => {
    const { user } = setUp(field({ locale: 'de', validate: number({ max: 2 }) }))
    await user.type(control('Price'), '2,5')
    expect(alerts()).to.deep.equal(['Price must be at most 2'])
  })

  it('never submits the text that a server could not read', async () => {
    const onSubmit = sinon.spy()
    const result = { errors: { n: 'No number' }, values: { n: '7,45' } }
    render(
      <Form initialData={{ n: 1 }} result={result} onSubmit={onSubmit}>
        {field()}
      </Form>,
    )
    expect(control('Price').value).to.equal('7,45')
    await act(async () => void fireEvent.submit(document.querySelector('form')))
    sinon.assert.notCalled(onSubmit)
    expect(screen.getByRole('alert').textContent).to.include('","')
  })

  it('names a locale that is none', () => {
    sinon.stub(console, 'error')
    expect(() => setUp(field({ locale: 'de_DE' }))).to.throw('"de_DE"')
  })
})

describe('DateInput', () => {
  const enter = (value) => fireEvent.change(control('Day'), { target: { value } })

  it('gives a day as a string, and null when cleared', () => {
    const { form } = setUp(<DateInput field="d" label="Day" />)
    enter('2024-03-10')
    expect(form.data.d).to.equal('2024-03-10')
    enter('')
    expect(form.data.d).to.equal(null)
  })

  it('commits no year that is still being typed', () => {
    const { form } = setUp(<DateInput field="d" label="Day" />)
    enter('0020-03-10')
    expect([form.data.d, control('Day').value]).to.deep.equal([undefined, '0020-03-10'])
    expect(form.issues('d')[0].code).to.equal('date.incomplete')
  })

  it('shows the UTC day of a Date, and leaves it alone', async () => {
    const d = new Date('2024-03-10T23:30Z')
    const { form } = setUp(<DateInput field="d" label="Day" />, { initialData: { d } })
    expect(control('Day').value).to.equal('2024-03-10')
    expect((await act(() => form.submit())).data.d).to.equal(d)
  })
})
