import { act, screen } from '@testing-library/react'
import { expect } from 'chai'
import { Checkbox, CheckboxGroup, FileInput, RadioGroup, Select } from 'react-formular/inputs'
import sinon from 'sinon'
import { control, optionsOf, setUp } from './kit.js'

const option = (name) => screen.getByRole('option', { name })
const posted = (name) => new window.FormData(document.querySelector('form')).getAll(name)

describe('Checkbox', () => {
  it('gives true and false', async () => {
    const { form, user } = setUp(<Checkbox field="a" label="A" />)
    await user.click(control('A'))
    expect(form.data.a).to.be.true
    await user.click(control('A'))
    expect(form.data.a).to.be.false
  })
})

describe('CheckboxGroup', () => {
  it('is a list even with one option', async () => {
    const { form, user } = setUp(<CheckboxGroup field="a" options={optionsOf(1)} />)
    await user.click(control('1'))
    expect(form.data.a).to.deep.equal([1])
    await user.click(control('1'))
    expect(form.data.a).to.deep.equal([])
  })

  it('keeps the order of the options, and members that cannot be unticked', async () => {
    const options = [...optionsOf('a', 'b'), { value: 'fixed', label: 'fixed', disabled: true }]
    const { form, user } = setUp(<CheckboxGroup field="a" options={options} />, {
      initialData: { a: ['legacy', 'fixed', 'b'] },
    })
    await user.click(control('a'))
    expect(form.data.a).to.deep.equal(['a', 'b', 'fixed', 'legacy'])
    expect(posted('a')).to.have.members(form.data.a)
  })

  it('is touched when the focus leaves the group, not a box', async () => {
    const { user } = setUp(
      <CheckboxGroup
        field="a"
        label="Group"
        options={optionsOf(1, 2)}
        validate={() => 'Pick one'}
      />,
    )
    await user.tab()
    await user.tab()
    expect(control('1').getAttribute('aria-invalid')).to.be.null
    await user.tab()
    expect(control('1').getAttribute('aria-invalid')).to.equal('true')
  })
})

describe('RadioGroup and Select', () => {
  for (const values of [
    [true, false],
    [1, 0],
    ['a', ''],
    ['all', 5, null],
    [{ id: 1 }, { id: 2 }],
  ]) {
    it(`keep the types of ${JSON.stringify(values)}`, async () => {
      const options = optionsOf(...values).map((it, i) => ({ ...it, label: `#${i}` }))
      const { form, user } = setUp(
        <>
          <RadioGroup field="radio" options={options} />
          <Select field="select" label="Select" options={options} />
        </>,
      )
      for (const { value, label } of options) {
        await user.click(control(label))
        await user.selectOptions(control('Select'), option(label))
        expect([form.data.radio, form.data.select]).to.have.ordered.members([value, value])
        expect([control(label).checked, option(label).selected]).to.deep.equal([true, true])
      }
    })
  }

  it('tell 1 from "1", and find an object that is only equal', () => {
    const options = [1, '1', { id: 1 }].map((value, i) => ({ value, label: `#${i}` }))
    const { form } = setUp(<RadioGroup field="a" options={options} />, { initialData: { a: '1' } })
    expect(screen.getByRole('radio', { checked: true })).to.equal(control('#1'))
    act(() => void form.update('a', { id: 1 }))
    expect(screen.getByRole('radio', { checked: true })).to.equal(control('#2'))
  })

  it('name what is wrong with their options', () => {
    sinon.stub(console, 'error')
    expect(() => setUp(<Select field="a" options={['a']} />)).to.throw('<Select> needs options')
    expect(() => setUp(<RadioGroup field="a" options={optionsOf(1, 1)} />)).to.throw('two options')
  })
})

describe('Select', () => {
  it('shows no option as chosen that the data does not hold', () => {
    const { form } = setUp(<Select field="a" label="A" options={optionsOf('x', 'y')} />)
    expect(control('A').value).to.equal('')
    act(() => void form.update('a', 'legacy'))
    expect(control('A').value).to.equal('legacy')
  })

  it('is emptied by its placeholder', async () => {
    const { form, user } = setUp(
      <>
        <Select field="n" label="N" placeholder="No number" options={optionsOf(1)} />
        <Select field="s" label="S" placeholder="No text" options={optionsOf('x')} />
      </>,
      { initialData: { n: 1, s: 'x' } },
    )
    await user.selectOptions(control('N'), option('No number'))
    await user.selectOptions(control('S'), option('No text'))
    expect(form.data).to.deep.equal({ n: null, s: '' })
  })

  it('is a list with multiple, even of one option', async () => {
    const { form, user } = setUp(<Select field="a" label="A" multiple options={optionsOf(1)} />)
    await user.selectOptions(control('A'), option('1'))
    expect(form.data.a).to.deep.equal([1])
    await user.deselectOptions(control('A'), option('1'))
    expect(form.data.a).to.deep.equal([])
  })
})

describe('FileInput', () => {
  it('gives the very file, or with multiple a list', async () => {
    const file = new window.File(['a'], 'a.txt')
    const { form, user } = setUp(
      <>
        <FileInput field="one" label="One" />
        <FileInput field="many" label="Many" multiple />
      </>,
    )
    await user.upload(control('One'), file)
    await user.upload(control('Many'), file)
    expect(form.data.one).to.equal(file)
    expect(form.data.many).to.have.members([file])
  })
})
