import { expect } from 'chai'
import * as library from 'react-formular'
import sinon from 'sinon'
import { box, describeInBothModes, enter, Form, Input, Message, probe, Show } from './kit.js'

const { createForm, FieldArray, Middleware, Scope, useField, useForm, withFormField } = library
const pass = (data, update) => update(data)

describeInBothModes('misuse', (render) => {
  beforeEach(() => sinon.stub(console, 'error'))
  const refuses = (ui, message) => expect(() => render(ui)).to.throw(message)
  const refusesInForm = (ui, message) => refuses(<Form>{ui}</Form>, message)

  it('names what is outside a form, and the fix', () => {
    const outside = 'is outside a form. Wrap it in a component made by provideFormular().'
    refuses(<Input field="email" />, `<Input field="email"> ${outside}`)
    refuses(<Message field="email" />, `<Message field="email"> ${outside}`)
    refuses(<Middleware use={pass} />, `<Middleware> ${outside}`)
    refuses(<Scope field="a" />, `<Scope field="a"> ${outside}`)
    refuses(<FieldArray field="a" />, `<FieldArray field="a"> ${outside}`)
    refuses(<Form field="a" />, `<Form field="a"> ${outside}`)
    refuses(<Show hook={useForm} />, `useForm() ${outside}`)
  })

  it('asks for a field where there is none', () => {
    refusesInForm(<Input />, /<Input> needs a field, but got undefined. Give it a path/)
    refusesInForm(<Input field="" />, '<Input> needs a field, but got ""')
    refusesInForm(<Scope />, '<Scope> needs a field')
    refusesInForm(<FieldArray />, '<FieldArray> needs a field')
    refusesInForm(<Message field={3} />, '<Message> needs a field, but got number')
    refusesInForm(<Show hook={useField} />, 'useField() needs a field')
  })

  for (const path of ['a..b', 'a[', '__proto__.admin']) {
    it(`names the bad path ${path}`, () => {
      refusesInForm(<Input field={path} />, path)
      refusesInForm(<Message field={path} />, path)
      refusesInForm(<Scope field={path} />, path)
    })
  }

  it('refuses a use or a pipe that is no function', () => {
    refusesInForm(<Middleware use="trim" />, /use of a <Middleware> must be a function.*string/)
    refusesInForm(<Middleware />, /must be a function, but is undefined. Pass/)
    refusesInForm(<Middleware pipe={[]} />, 'pipe must be an RxJS operator')
    refusesInForm(<Middleware use={pass} pipe={(changes) => changes} />, 'both use and pipe')
  })

  it('refuses a use on a form that is no list of stages', () => {
    refuses(<Form use={pass} />, 'must be a list of stages')
    refuses(<Form use={[null]} />, 'use[0] must be a function')
    refusesInForm(<Form field="a" use={pass} />, 'must be a list of stages')
  })

  it('refuses props that contradict each other', () => {
    refuses(<Form form={createForm()} initialData={{}} />, 'both form and initialData')
    refuses(<Form form="signup" />, 'Expected a form made by createForm()')
    refusesInForm(<Form field="a" onSubmit={pass} />, 'Give onSubmit to that one')
  })

  it('names the HOC that got no component', () => {
    for (const hoc of ['withFormField', 'withError', 'withForm', 'formAware', 'withValidation']) {
      expect(() => library[hoc](undefined)).to.throw(`${hoc}() needs a component`)
    }
  })

  it('refuses an event in place of a value, and keeps the data whole', () => {
    const errors = []
    const Hasty = withFormField(({ value, update }) => {
      const onChange = (event) => {
        try {
          update(event)
        } catch (error) {
          errors.push(error.message)
        }
      }
      return <input data-testid="name" value={value} onChange={onChange} />
    })
    const form = createForm({ initialData: { name: 'Ada' } })
    render(
      <Form form={form}>
        <Hasty field="name" />
      </Form>,
    )
    enter('name', 'Adam')
    expect(errors).to.have.length(1)
    expect(errors[0]).to.match(/event for "name".*update\(event.target.value\)/)
    expect([form.data, box('name').value]).to.eql([{ name: 'Ada' }, 'Ada'])
  })

  it('refuses a bad path in update, and keeps the data whole', () => {
    const Controls = probe(useForm)
    render(
      <Form initialData={{ name: 'Ada' }}>
        <Controls />
      </Form>,
    )
    expect(() => Controls.current.update({ name: 'Bo', '__proto__.x': 1 })).to.throw('__proto__')
    expect(Controls.current.getData()).to.eql({ name: 'Ada' })
  })
})
