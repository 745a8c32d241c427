import { major } from '@mui/material'
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { createRef } from 'react'
import sinon from 'sinon'
import { createForm, Guard, Validator } from 'react-formular'
import { Autocomplete, Checkbox, RadioGroup, Select } from 'react-formular/mui'
import { Slider, Switch, TextField } from 'react-formular/mui'
import { processSubmission } from 'react-formular/server'
import { Form, submit } from '../react/kit.js'

const user = () => userEvent.setup({ delay: null })
const control = (role) => screen.getByRole<HTMLInputElement>(role, { name: /^It/ })
const description = (element) =>
  element
    .getAttribute('aria-describedby')
    .split(' ')
    .map((id) => document.getElementById(id).textContent)

function show(children, initialData = {}) {
  const form = createForm({ initialData })
  render(<Form form={form}>{children}</Form>)
  return form
}

async function choose(name) {
  await user().click(control('combobox'))
  const option = screen.queryByRole('option', { name })
  if (option) await user().click(option)
}

const tickBox = (role) => () => user().click(control(role))
const slide = () => fireEvent.change(control('slider'), { target: { value: 30 } })
const pickNo = () => user().click(screen.getByLabelText('No'))
const yesNo = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
]

const fields: [any, string, object, () => unknown, unknown][] = [
  [TextField, 'textbox', {}, () => user().type(control('textbox'), 'Hi'), 'Hi'],
  [Select, 'combobox', { options: [1, 2] }, () => choose('2'), 2],
  [Autocomplete, 'combobox', { options: ['a', 'b'] }, () => choose('b'), 'b'],
  [Checkbox, 'checkbox', {}, tickBox('checkbox'), true],
  [Switch, 'switch', {}, tickBox('switch'), true],
  [RadioGroup, 'radiogroup', { options: yesNo }, pickNo, false],
  [Slider, 'slider', {}, slide, 30],
]

for (const [Field, role, props, edit, value] of fields) {
  describe(`Material UI: ${Field.displayName}`, () => {
    it("commits its value with its type, and runs the caller's onChange", async () => {
      const [onChange, ref] = [sinon.spy(), createRef()]
      const form = show(<Field field="it" label="It" onChange={onChange} ref={ref} {...props} />)
      await edit()
      expect([form.data, onChange.called]).to.eql([{ it: value }, true])
      expect(ref.current).to.be.instanceOf(HTMLElement)
      expect(document.querySelector('[name=it]')).to.exist
      // A menu closes on a timer, which must not fire after the spec has ended.
      await waitFor(() => expect(document.querySelector('[role=listbox]')).to.be.null)
    })

    it('is described by its hint, then by its error, and takes the focus at a refused submit', async () => {
      show(
        <Validator rules={{ it: () => 'Wrong' }}>
          <p id="more">More</p>
          <Field field="it" label="It" helperText="Hint" aria-describedby="more" {...props} />
        </Validator>,
      )
      expect(description(control(role))).to.eql(['Hint', 'More'])
      await submit()
      expect(description(control(role))).to.eql(['Wrong', 'More'])
      expect(screen.getByRole('alert').textContent).to.equal('Wrong')
      expect(control(role).getAttribute('aria-invalid')).to.equal('true')
      expect(control(role).contains(document.activeElement)).to.equal(true)
    })

    it('is read-only beneath a guard, and proposes nothing', async () => {
      const form = show(
        <Guard deny={['it']}>
          <Field field="it" label="It" {...props} />
        </Guard>,
      )
      const heard = sinon.spy()
      form.events$.subscribe(heard)
      expect(control(role).matches('[readonly], [aria-readonly=true]')).to.equal(true)
      await edit()
      expect(heard.callCount).to.equal(0)
    })
  })
}

describe('Material UI fields', () => {
  it('give a list for multiple, from an unset field on', async () => {
    const form = show(<Select field="it" label="It" options={[1, 2]} multiple />)
    await choose('2')
    expect(form.data).to.eql({ it: [2] })
  })

  it('keep the text of a multiple autocomplete through a render', async () => {
    const form = show(<Autocomplete field="it" label="It" options={['ab']} multiple />)
    await user().type(control('combobox'), 'a')
    act(() => form.setErrors({ it: 'Wrong' }))
    expect(control('combobox').value).to.equal('a')
    await user().click(screen.getByRole('option'))
    expect(form.data).to.eql({ it: ['ab'] })
  })

  it('take free text as the value at once', async () => {
    const form = show(<Autocomplete field="it" label="It" options={['Oslo']} freeSolo />)
    await user().type(control('combobox'), 'Os')
    expect([form.data, screen.getByRole('option').textContent]).to.eql([{ it: 'Os' }, 'Oslo'])
  })

  it("store an option's id, given getOptionValue", async () => {
    const options = [{ id: 7, label: 'Ada' }]
    const form = show(
      <Autocomplete field="it" label="It" options={options} getOptionValue={({ id }) => id} />,
    )
    await choose('Ada')
    expect([form.data, control('combobox').value]).to.eql([{ it: 7 }, 'Ada'])
  })

  describe('given getOptionValue', () => {
    const people = [
      { id: 7, label: 'Ada' },
      { id: 8, label: 'Bo' },
    ]
    // As an app writes them: new objects on every render.
    const Person = ({ options = people, ...props }) => (
      <Autocomplete
        field="it"
        label="It"
        options={options.map((option) => ({ ...option }))}
        getOptionValue={({ id }) => id}
        {...props}
      />
    )

    it("add and remove ids in a list, and tell the caller's onChange the ids and the option", async () => {
      const onChange = sinon.spy()
      const form = show(<Person multiple onChange={onChange} />, { it: [7] })
      await choose('Bo')
      expect(form.data).to.eql({ it: [7, 8] })
      await choose('Ada')
      expect(form.data).to.eql({ it: [8] })
      expect(onChange.lastCall.args.slice(1)).to.eql([[8], 'removeOption', { option: people[0] }])
      expect(screen.getByRole('button', { name: 'Bo' })).to.exist
    })

    it('show the label once the options arrive, but never over typed text', async () => {
      for (const [typed, shown] of [
        ['', 'Ada'],
        ['A', 'A'],
      ]) {
        const form = createForm({ initialData: { it: 7 } })
        const page = (options) => (
          <Form form={form}>
            <Person options={options} />
          </Form>
        )
        const { rerender, unmount } = render(page([]))
        await user().click(control('combobox'))
        if (typed) await user().keyboard(typed)
        rerender(page(people))
        expect([control('combobox').value, form.data]).to.eql([shown, { it: 7 }])
        unmount()
      }
    })

    it('keep the label of an option that only a search offered', async () => {
      const form = show(<Person options={[]} filterOptions={() => people} />)
      await choose('Bo')
      await user().tab()
      expect([control('combobox').value, form.data]).to.eql(['Bo', { it: 8 }])
    })

    it('tell a value from an option that equals it', () => {
      const props = { options: [1, 2], getOptionValue: (n) => n * 2, getOptionLabel: String }
      show(<Autocomplete field="it" label="It" {...props} />, { it: 2 })
      expect(control('combobox').value).to.equal('1')
    })

    it('keep free text beside ids', async () => {
      const form = show(<Person multiple freeSolo />, { it: [7] })
      await user().type(control('combobox'), 'Cy{Enter}')
      expect(form.data).to.eql({ it: [7, 'Cy'] })
    })
  })

  if (major < 9) {
    it("keep the caller's InputProps and inputProps", () => {
      const older = { inputProps: { title: 'Mine' } }
      show(
        <>
          <TextField field="a" label="It" InputProps={{ endAdornment: 'kg' }} {...older} />
          <Checkbox field="b" label="It" {...older} />
          <Switch field="c" label="It" {...older} />
        </>,
      )
      expect(document.querySelectorAll('input[title=Mine][data-field]')).to.have.length(3)
      expect(document.body.textContent).to.include('kg')
    })
  }

  it("keep the caller's slotProps, and know a password for a secret", () => {
    const slotProps = { htmlInput: { maxLength: 4 }, input: () => ({ endAdornment: 'PIN' }) }
    const form = show(<TextField field="it" label="It" type="password" slotProps={slotProps} />)
    expect(screen.getByLabelText<HTMLInputElement>('It').maxLength).to.equal(4)
    expect(document.body.textContent).to.include('PIN')
    expect(form.isSecret('it')).to.equal(true)
  })

  it('name the Select to use for a native one', () => {
    sinon.stub(console, 'error')
    const native = <Select field="it" options={[1]} slotProps={{ select: { native: true } }} />
    expect(() => show(native)).to.throw('use the Select of react-formular/inputs')
  })
})

describe('a post of Material UI fields', () => {
  const countries = [
    { code: 'no', label: 'Norway' },
    { code: 'se', label: 'Sweden' },
  ]
  const filled = {
    text: 'a',
    one: 2,
    many: ['a', 'b'],
    code: 'no',
    tags: [1, 2],
    tick: true,
    on: true,
    yes: true,
    level: 30,
  }
  const emptied = {
    ...filled,
    text: '',
    one: null,
    many: [],
    code: '',
    tags: [],
    tick: false,
    on: false,
    yes: false,
    level: 0,
  }

  for (const [held, current] of [
    [filled, emptied],
    [emptied, filled],
    [filled, filled],
  ]) {
    it(`reads as what the page holds, ${held === filled ? 'filled' : 'emptied'} over ${current === filled ? 'filled' : 'emptied'}`, async () => {
      show(
        <>
          <TextField field="text" />
          <Select field="one" options={[1, 2]} />
          <Select field="many" options={['a', 'b']} multiple />
          <Autocomplete field="code" options={countries} getOptionValue={({ code }) => code} />
          <Autocomplete field="tags" options={[1, 2]} getOptionLabel={String} multiple />
          <Checkbox field="tick" />
          <Switch field="on" />
          <RadioGroup field="yes" options={yesNo} />
          <Slider field="level" />
        </>,
        { ...held, code: held.code || null },
      )
      const body = new URLSearchParams([...new window.FormData(document.querySelector('form'))])
      expect(await processSubmission(body, { current })).to.deep.include({ errors: {}, data: held })
    })
  }
})
