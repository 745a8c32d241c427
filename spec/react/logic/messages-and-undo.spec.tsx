import { configureStore } from '@reduxjs/toolkit'
import { act, render } from '@testing-library/react'
import { expect } from 'chai'
import { startTransition, Suspense, useState } from 'react'
import { Cascade, createForm, historyOf, REMOVE, Scope, Transform } from 'react-formular'
import { useFormData, validate, Validator } from 'react-formular'
import { ErrorMessage, NumberInput, TextInput } from 'react-formular/inputs'
import { createFormSlice } from 'react-formular/redux'
import { required } from 'react-formular/rules'
import { z } from 'zod'
import { alerts, box, enter, Form, Input, Message, run, type } from '../kit.js'
import { Actions, backspace, leave, lists, open, rowsOf, texts, typeOver } from '../saving/kit.js'

describe('undo across dependent fields', () => {
  const place = { country: 'NO', region: 'North', code: 7 }
  const fields = (
    <>
      <Input field="country" />
      <Input field="region" />
    </>
  )
  const stages = {
    'a stage of your own': (
      <Transform fields={['country']} map={(data) => ({ ...data, region: '', code: REMOVE })}>
        {fields}
      </Transform>
    ),
    Cascade: <Cascade clear={{ country: ['region', 'code'] }}>{fields}</Cascade>,
  }
  for (const [name, stage] of Object.entries(stages)) {
    it(`brings back a required region that ${name} has cleared, and what no field shows`, async () => {
      const form = createForm({ initialData: place })
      const history = historyOf(form)
      open({ form, children: <Validator rules={{ region: required() }}>{stage}</Validator> })
      enter('country', 'SE')
      expect(texts()).to.eql(['SE', ''])
      await run(history.undo)
      expect([texts(), form.data, form.errors, history.canUndo]).to.eql([
        ['NO', 'North'],
        place,
        {},
        false,
      ])
    })
  }

  it('is one step for a choice that hides a removeOnUnmount field, both ways', async () => {
    const Vat = () => useFormData('kind') === 'firm' && <Input field="vat" removeOnUnmount />
    const form = createForm({ initialData: { kind: 'firm', vat: '1' } })
    const history = historyOf(form)
    open({
      form,
      children: (
        <>
          <Input field="kind" />
          <Vat />
        </>
      ),
    })
    enter('kind', 'person')
    await run(history.undo)
    expect([form.data, history.canUndo]).to.eql([{ kind: 'firm', vat: '1' }, false])
    await run(history.redo)
    expect([form.data, history.canRedo]).to.eql([{ kind: 'person' }, false])
    await run(history.undo)
    expect(form.data).to.eql({ kind: 'firm', vat: '1' })
  })
})

describe('a schema', () => {
  it('lets an optional field be emptied with omitEmpty, but no required one or one with a default', async () => {
    const schema = z.object({
      a: z.email().optional(),
      n: z.number().optional(),
      b: z.string().min(1),
      c: z.string().min(1).default('x'),
    })
    const form = createForm<any>({
      initialData: { a: 'a@b.example', n: 1, b: 'b', c: 'c' },
      use: [validate({ schema, omitEmpty: true })],
    })
    expect(await form.update({ a: '', n: null })).to.equal('committed')
    expect((await form.submit()).data).to.eql({ b: 'b', c: 'c' })
    expect([await form.update('c', ''), await form.update('b', '')]).to.eql(['failed', 'failed'])
  })

  it('shows no error in a blank row that is added after a submit, until the next', async () => {
    const schema = z.object({ rows: z.array(z.object({ n: z.string().min(1, 'Empty') })) })
    const children = (
      <Validator schema={schema}>
        {rowsOf(
          <>
            <Input field="n" />
            <Message field="n" />
          </>,
        )}
      </Validator>
    )
    const page = open({ initialData: { rows: [{ n: 'a' }] }, children })
    await page.save()
    await run(() => lists.rows.push({ n: '' }))
    type('rows.0.n', 'x')
    expect(alerts()).to.eql([])
    await page.save()
    expect(alerts()).to.eql(['Empty'])
  })

  for (const [name, issues, path] of [
    ['a message that is an object', [{ message: { key: 'min' }, path: ['a'] }], 'a'],
    ['no issue at all', [], ''],
  ] as const) {
    it(`refuses a submit with ${name}`, async () => {
      const schema: any = { '~standard': { validate: () => ({ issues }) } }
      const form = createForm({ initialData: { a: '' }, use: [validate({ schema })] })
      expect(await form.submit()).to.eql({ ok: false, errors: { [path]: 'This is not valid.' } })
    })
  }
})

describe('a form that onSubmit has reset', () => {
  it('shows no error when the person leaves the field in which they pressed Enter', async () => {
    const page = open({
      initialData: { a: '' },
      children: (
        <>
          <Input field="a" validate={required()} />
          <Message field="a" />
        </>
      ),
    })
    page.onSubmit.callsFake(() => Actions.current.reset())
    typeOver('a', 'x')
    await page.save()
    await leave()
    expect(alerts()).to.eql([])
    act(() => box('a').focus())
    await leave()
    expect(alerts()).to.have.length(1)
  })
})

describe('messages', () => {
  it('all follow a switch of language', async () => {
    const children = (t) => (
      <Validator
        rules={{ a: required({ message: `${t} own` }), c: required() }}
        schema={z.object({ b: z.string().min(1, `${t} schema`) })}
      >
        {[...'abc'].map((field) => (
          <Input key={field} field={field} label={t} />
        ))}
        <Input field="d" label={t} validate={required()} />
        <Input field="e" validate={() => `${t} rule`} />
        <NumberInput field="f" label={t} data-testid="f" />
        {[...'abcdef'].map((field) => (
          <Message key={field} field={field} />
        ))}
      </Validator>
    )
    const page = open({ initialData: { b: '' }, children: children('English') })
    type('f', 'x')
    await page.save()
    const english = alerts()
    expect(english.filter((text) => text.startsWith('English '))).to.have.length(6)
    await page.show({ children: children('Deutsch') })
    expect(alerts()).to.eql(english.map((text) => text.replace('English', 'Deutsch')))
  })

  it("name a field by its input's label, without the markup", () => {
    const label = (
      <>
        <b>Your</b> name <span aria-hidden>*</span>
      </>
    )
    const children = (
      <Validator rules={{ a: required() }}>
        <TextInput field="a" label={label} data-testid="a" />
        <ErrorMessage field="a" />
      </Validator>
    )
    open({ initialData: { a: 'x' }, children })
    backspace('a')
    expect(alerts()).to.eql(['Your name is required'])
  })

  it('keep the label of a scope that is on screen while a transition hangs', async () => {
    let setLabel
    const Never = ({ label }) => {
      if (label === 'New') throw new Promise(() => {})
      return null
    }
    function Page() {
      const [label, set] = useState('Old')
      setLabel = set
      return (
        <Form initialData={{ s: { a: 'x' } }}>
          <Suspense>
            <Scope field="s" label={label}>
              <Input field="a" label="city" validate={required()} />
              <Message field="a" />
            </Scope>
            <Never label={label} />
          </Suspense>
        </Form>
      )
    }
    render(<Page />)
    await run(() => startTransition(() => setLabel('New')))
    enter('s.a', '')
    expect(alerts()).to.eql(['Old city is required'])
  })
})

describe("a Redux slice's filled", () => {
  it('moves the later rows up when it removes some', () => {
    const slice = createFormSlice({ name: 'f', initialData: { rows: [...'abcd'] } })
    const store = configureStore({ reducer: { f: slice.reducer } })
    store.dispatch(slice.actions.filled({ 'rows.0': REMOVE, 'rows.2': REMOVE }))
    expect(store.getState().f.data.rows).to.eql(['b', 'd'])
  })
})
