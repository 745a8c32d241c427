import { render, screen } from '@testing-library/react'
import { expect } from 'chai'
import sinon from 'sinon'
import { z } from 'zod'
import { createForm, FieldArray, Scope, useFormData, useIssues } from 'react-formular'
import { validate, Validator, withValidation } from 'react-formular'
import { contains, german, length, number, required } from 'react-formular/rules'
import { nameCheck } from '../core/stages/kit.js'
import { alerts, blur, box, click, enter, Form, Input } from '../react/kit.js'
import { needed, run, Show, shown, submit, tick, type } from '../react/kit.js'
import { Field } from './field.js'

describe('Validator', () => {
  it('commits no held text when React reuses it for another step', async () => {
    const form = createForm({ initialData: { a: 'A', b: 'B' } })
    const step = (field) => (
      <Form form={form}>
        <Validator rules={{ [field]: needed }}>
          <Field field={field} />
        </Validator>
      </Form>
    )
    const { rerender } = render(step('a'))
    enter('a', '')
    rerender(step('b'))
    await submit()
    expect([form.data, form.state.submitted]).to.eql([{ a: 'A', b: 'B' }, true])
    await run(() => rerender(step('a')))
    expect([box('a').value, alerts(), form.data.a]).to.eql(['', ['Needed'], 'A'])
  })

  it('keeps bad text in the input, and out of a preview', () => {
    render(
      <Form initialData={{ age: '1' }}>
        <Validator rules={{ age: number({ max: 99, message: 'Too old' }) }}>
          <Field field="age" />
        </Validator>
        <Show hook={useFormData} />
      </Form>,
    )
    type('age', '23')
    expect([box('age').value, shown(), alerts()]).to.eql(['123', { age: '12' }, ['Too old']])
  })

  it('shows an error once a field is left, and the others at submit', async () => {
    render(
      <Form>
        <Validator rules={{ a: needed, b: () => 'No b' }}>
          <Field field="a" />
          <Field field="b" />
        </Validator>
      </Form>,
    )
    expect(alerts()).to.eql([])
    blur('a')
    expect(alerts()).to.eql(['Needed'])
    await submit()
    expect(alerts()).to.eql(['Needed', 'No b'])
  })

  for (const [kind, options] of Object.entries({
    rule: { rules: { to: (to, { get }) => (+to > +get('from') ? null : 'Too early') } },
    schema: {
      schema: z.any().refine(({ from, to }) => +from < +to, { path: ['to'], error: 'Too early' }),
    },
  })) {
    it(`releases what a ${kind} holds when a field outside it makes that valid`, () => {
      render(
        <Form initialData={{ from: '9', to: '10' }}>
          <Input field="from" />
          <Validator {...options}>
            <Field field="to" />
          </Validator>
          <Show hook={useFormData} />
        </Form>,
      )
      enter('to', '3')
      expect(alerts()).to.eql(['Too early'])
      enter('from', '1')
      expect([alerts(), shown()]).to.eql([[], { from: '1', to: '3' }])
    })
  }

  it('refuses a submit for a row that is not mounted', async () => {
    const rows = Array.from({ length: 200 }, (_, i) => ({ name: i === 150 ? '' : 'x' }))
    const form = createForm({ initialData: { rows } })
    const onSubmit = sinon.spy()
    render(
      <Form form={form} onSubmit={onSubmit}>
        <Validator rules={{ 'rows.*.name': needed }}>
          <FieldArray field="rows">
            {({ rows }) =>
              rows.slice(0, 20).map((row) => <Input key={row.key} field={`${row.field}.name`} />)
            }
          </FieldArray>
        </Validator>
      </Form>,
    )
    await submit()
    expect([form.errors, onSubmit.called]).to.eql([{ 'rows.150.name': 'Needed' }, false])
  })

  it("moves held text with its row, beneath the row's own Validator", async () => {
    render(
      <Form initialData={{ rows: [{ n: '1' }, { n: '2' }] }}>
        <FieldArray field="rows">
          {({ rows, swap }) => (
            <>
              {rows.map((row) => (
                <Scope key={row.key} field={row.field}>
                  <Validator rules={{ n: number() }} labels={{ n: 'N' }}>
                    <Field field="n" />
                  </Validator>
                </Scope>
              ))}
              <button type="button" onClick={() => swap(0, 1)}>
                Swap
              </button>
            </>
          )}
        </FieldArray>
      </Form>,
    )
    type('rows.0.n', 'x')
    await click('Swap')
    expect([box('rows.0.n').value, box('rows.1.n').value]).to.eql(['2', '1x'])
    expect(alerts()).to.eql(['N must be a number'])
  })

  it("submits a schema's output, and leaves the text being edited alone", async () => {
    const onSubmit = sinon.spy()
    const schema = z.object({ name: z.string().trim(), age: z.coerce.number() })
    render(
      <Form initialData={{ user: { name: '', age: '' }, id: 7 }} onSubmit={onSubmit}>
        <Scope field="user">
          <Validator schema={schema}>
            <Input field="name" />
            <Input field="age" />
          </Validator>
        </Scope>
      </Form>,
    )
    type('user.name', 'Ada ')
    type('user.age', '36')
    await submit()
    expect(onSubmit.firstCall.args[0]).to.eql({ user: { name: 'Ada', age: 36 }, id: 7 })
    expect(box('user.name').value).to.equal('Ada ')
  })

  it('runs no rule for a render with rules written inline, and no async rule twice', async () => {
    const clock = sinon.useFakeTimers()
    const [sync, { rule, asked }] = [sinon.spy(needed), nameCheck()]
    const page = () => (
      <Form initialData={{ b: 'x' }}>
        <Validator
          rules={{ a: async (...args) => rule(...args), b: (b) => sync(b) }}
          labels={{ a: 'A' }}
        >
          <Field field="a" />
          <Field field="b" />
        </Validator>
      </Form>
    )
    const { rerender } = render(page())
    enter('b', '')
    enter('a', 'ada')
    rerender(page())
    await tick(clock, 100)
    rerender(page())
    expect([sync.callCount, asked.callCount]).to.eql([1, 1])
    await submit()
    expect([asked.callCount, alerts()]).to.eql([1, ['Needed']])
  })

  it('ends the debounce of a rule when the field is left', async () => {
    const clock = sinon.useFakeTimers()
    render(
      <Form>
        <Validator rules={{ a: nameCheck(100, { debounce: 5000 }).rule }}>
          <Field field="a" />
        </Validator>
      </Form>,
    )
    enter('a', 'taken')
    blur('a')
    await tick(clock, 100)
    expect(alerts()).to.eql(['Taken'])
  })

  describe('whose rules change after mount', () => {
    const page = (props) => (
      <Form initialData={{ a: 'x' }}>
        <Validator {...props}>
          <Field field="a" />
        </Validator>
        <Show hook={useFormData} />
      </Form>
    )

    it('applies rules that arrive to the next keystroke, and at submit', async () => {
      const { rerender } = render(page({}))
      rerender(page({ rules: { a: length({ min: 2, message: 'Short' }) } }))
      expect(alerts()).to.eql([])
      await submit()
      expect(alerts()).to.eql(['Short'])
      enter('a', 'xy')
      enter('a', 'y')
      expect([alerts(), shown()]).to.eql([['Short'], { a: 'xy' }])
    })

    it('drops the error, and commits the text, when its rule goes', () => {
      const { rerender } = render(page({ rules: { a: [needed] } }))
      enter('a', '')
      rerender(page({ rules: { a: [false] } }))
      expect([alerts(), shown()]).to.eql([[], { a: '' }])
    })

    it("does so for a stage in the form's use too", () => {
      const page = (rules) => (
        <Form initialData={{ a: 'x' }} use={[validate({ rules })]}>
          <Field field="a" />
        </Form>
      )
      const { rerender } = render(page({ a: needed }))
      enter('a', '')
      expect(alerts()).to.eql(['Needed'])
      rerender(page({}))
      expect(alerts()).to.eql([])
    })

    it('judges again with new options when revision changes', () => {
      const limited = (max) => page({ rules: { a: length({ max }) }, revision: max })
      const { rerender } = render(limited(1))
      enter('a', 'xy')
      rerender(limited(2))
      expect([alerts(), shown()]).to.eql([[], { a: 'xy' }])
    })

    it('forgets what an async rule said when revision changes', async () => {
      const asking = (answer) => page({ rules: { a: async () => answer }, revision: answer })
      const { rerender } = render(asking(null))
      await run(() => enter('a', 'ada'))
      rerender(asking('Taken here'))
      await submit()
      expect(alerts()).to.eql(['Taken here'])
    })
  })

  describe('and its messages', () => {
    it('puts the label of each Scope before that of the field', async () => {
      const Address = withValidation(() => <Field field="city" />, {
        rules: { city: required() },
        labels: { city: 'city' },
      })
      render(
        <Form>
          <Scope field="billing" label="Billing">
            <Address />
          </Scope>
          <Scope field="shipping" label="Shipping">
            <Address />
          </Scope>
        </Form>,
      )
      await submit()
      expect(alerts()).to.eql(['Billing city is required', 'Shipping city is required'])
    })

    it('switches the language of the errors on show, and of their sentence', () => {
      const rule = sinon.spy(length({ min: 8 }))
      const Sentence = () => <output>{useIssues('a').sentence}</output>
      const page = (messages, label) => (
        <Form messages={messages}>
          <Validator rules={{ a: [rule, contains({ digit: true })] }} labels={{ a: label }}>
            <Field field="a" />
            <Sentence />
          </Validator>
        </Form>
      )
      const { rerender } = render(page(undefined, 'Password'))
      enter('a', 'x')
      expect(screen.getByRole('status').textContent).to.equal(
        'Password must have at least 8 characters and must contain at least 1 digit',
      )
      rerender(page(german, 'Password'))
      expect([alerts(), rule.callCount]).to.eql([['Password muss mindestens 8 Zeichen haben'], 1])
      rerender(page(german, 'Passwort'))
      expect(screen.getByRole('status').textContent).to.equal(
        'Passwort muss mindestens 8 Zeichen haben und muss mindestens 1 Ziffer enthalten',
      )
    })

    it('shows a warning, and submits all the same', async () => {
      const onSubmit = sinon.spy()
      render(
        <Form onSubmit={onSubmit}>
          <Validator warn={{ a: () => 'Sure?' }}>
            <Field field="a" />
            <Show hook={() => useIssues('a').warnings.map(({ message }) => message)} />
          </Validator>
        </Form>,
      )
      enter('a', 'x')
      await submit()
      expect([shown(), alerts(), onSubmit.firstCall.args[0]]).to.eql([['Sure?'], [], { a: 'x' }])
    })
  })
})

describe('withValidation', () => {
  it('puts a component inside a Validator, and hands it its own props only', () => {
    const Inner = sinon.spy(({ field }) => <Field field={field} />)
    const Checked = withValidation(Inner, { onValidate: ({ a }) => ({ a: needed(a) }) })
    render(
      <Form initialData={{ a: 'x' }}>
        <Checked field="a" />
      </Form>,
    )
    enter('a', '')
    expect([alerts(), Inner.firstCall.args[0]]).to.eql([['Needed'], { field: 'a' }])
  })
})
