import { render, screen } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, Debounce, FieldArray, Middleware } from 'react-formular'
import { useFieldArray, useForm } from 'react-formular'
import sinon from 'sinon'
import { calm, enter, Form, Input, probe, run, slow, submit, tick } from './kit.js'

const List = probe(() => useFieldArray('rows'))
const Actions = probe(useForm)
const texts = () => screen.queryAllByRole<HTMLInputElement>('textbox').map(({ value }) => value)
const operate = (name, ...args) => run(() => List.current[name](...args))

describe('a stage that holds a list, and releases what it holds', () => {
  const atMostTen = (data, update, fail, { next, held }) =>
    next.rows.reduce((sum, row) => sum + +(row.n ?? row), 0) <= 10
      ? update({ ...held, ...data })
      : fail({ rows: 'Too much' })

  function start(rows, cell, fields?) {
    const form = createForm({ initialData: { rows } })
    render(
      <Form form={form}>
        <Middleware use={atMostTen} fields={fields}>
          <FieldArray field="rows">
            <Input field={cell} />
          </FieldArray>
          <List />
        </Middleware>
      </Form>,
    )
    return form
  }

  it('gives an edit to its own row of a held swap', async () => {
    const form = start(['1', '2', '3'], '')
    enter('rows.0', '9')
    await operate('swap', 0, 1)
    expect(texts()).to.eql(['2', '9', '3'])
    enter('rows.1', '4')
    expect([form.data.rows, form.errors]).to.eql([['2', '4', '3'], {}])
  })

  it('releases a held row only once the list passes with it', async () => {
    const form = start(['1', '2', '3'], '')
    await operate('push', '6')
    enter('rows.2', '2')
    expect([form.data.rows, form.errors]).to.eql([['1', '2', '2'], { rows: 'Too much' }])
    enter('rows.2', '1')
    expect([form.data.rows, form.errors]).to.eql([['1', '2', '1', '6'], {}])
  })

  for (const fields of [undefined, ['rows.*.n']]) {
    it(`commits the newer of two operations, ${fields ? 'with' : 'without'} fields`, async () => {
      const form = start([{ n: '1' }, { n: '2' }, { n: '3' }], 'n', fields)
      await operate('push', { n: '6' })
      await operate('remove', 2)
      expect(form.data.rows).to.eql([{ n: '1' }, { n: '2' }, { n: '6' }])
    })
  }
})

describe('a stage that passes on the parent of an edit', () => {
  it('leaves the held text of a sibling, and replaces that of the edited field', () => {
    const form = createForm({ initialData: { p: { a: 'a', b: 'b' } } })
    render(
      <Form form={form}>
        <Middleware use={(_data, update, _fail, { next }) => update({ p: next.p })}>
          <Middleware use={calm}>
            <Input field="p.a" />
            <Input field="p.b" />
          </Middleware>
        </Middleware>
      </Form>,
    )
    enter('p.a', 'a!')
    enter('p.b', 'bb')
    expect([texts(), form.errors]).to.eql([['a!', 'bb'], { 'p.a': 'Too loud' }])
    enter('p.a', 'a')
    expect([texts(), form.data.p, form.errors]).to.eql([['a', 'bb'], { a: 'a', b: 'bb' }, {}])
  })
})

describe('an object that is held whole', () => {
  it('is judged again after an edit inside it', async () => {
    const quiet = (data, update, fail) =>
      JSON.stringify(data).includes('!') ? fail({ [Object.keys(data)[0]]: 'No' }) : update(data)
    const form = createForm({ initialData: { p: { a: '', b: '' } }, use: [quiet] })
    await form.update('p', { a: '!', b: 'b' })
    await form.update('p.a', 'ok')
    expect([form.data.p, form.errors]).to.eql([{ a: 'ok', b: 'b' }, {}])
  })
})

describe('a list of plain values that is set whole', () => {
  it('loses no text to a row operation while both wait', async () => {
    const clock = sinon.useFakeTimers()
    const form = createForm({ initialData: { rows: ['a', 'b', 'c'] }, use: [slow(100)] })
    render(
      <Form form={form}>
        <FieldArray field="rows">
          <Input field="" />
        </FieldArray>
        <List />
      </Form>,
    )
    await run(() => form.update('rows', ['c', 'b', 'a']))
    enter('rows.2', 'typed')
    await operate('insert', 0, 'new')
    await tick(clock, 300)
    expect(form.data.rows).to.eql(['new', 'c', 'b', 'typed'])
  })

  for (const [how, edit, rows] of [
    ['filtered', (list) => list.filter((text) => text !== 'a'), ['b', 'cc']],
    ['reversed', (list) => list.toReversed(), ['cc', 'b', 'a']],
  ]) {
    it(`takes pending text along when it is ${how}`, async () => {
      const clock = sinon.useFakeTimers()
      const form = createForm({ initialData: { rows: ['a', 'b', 'c'] } })
      render(
        <Form form={form}>
          <FieldArray field="rows">
            <Debounce wait={100}>
              <Input field="" />
            </Debounce>
          </FieldArray>
          <Actions />
        </Form>,
      )
      enter('rows.2', 'cc')
      await run(() => Actions.current.update('rows', edit))
      await tick(clock, 100)
      expect(form.data.rows).to.eql(rows)
    })
  }
})

for (const withIds of [true, false]) {
  describe(`outside data for rows ${withIds ? 'with' : 'without'} ids`, () => {
    const loaded = [...'abc'].map((n, i) => (withIds ? { id: i + 1, n } : { n }))
    const refetched = (index, n) =>
      loaded.map((row, i) => (i === index ? { ...row, n } : { ...row }))
    let form, show

    beforeEach(() => {
      form = createForm({ initialData: { rows: loaded } })
      const page = (data) => (
        <Form form={form} data={data}>
          <FieldArray field="rows">
            <Input field="n" />
          </FieldArray>
          <List />
        </Form>
      )
      const { rerender } = render(page(form.data))
      show = (rows) => rerender(page({ rows }))
    })

    it('follows a row that the person has moved, through several refetches and a reset', async () => {
      await operate('swap', 0, 1)
      show(refetched(0, 'A'))
      expect(texts()).to.eql(['b', 'A', 'c'])
      show(refetched(0, 'AA'))
      expect(texts()).to.eql(['b', 'AA', 'c'])
      await run(() => form.reset())
      expect(form.data.rows).to.eql(refetched(0, 'AA'))
    })

    it('follows a row past one that was removed, and leaves the removed one out', async () => {
      await operate('remove', 0)
      show(refetched(2, 'C'))
      expect(form.data.rows).to.eql(refetched(2, 'C').slice(1))
      show([{ ...loaded[0], n: 'A' }, ...refetched(2, 'C').slice(1)])
      expect(texts()).to.eql(['b', 'C'])
    })

    it('keeps an edit, as dirty, when a row is added', async () => {
      enter('rows.1.n', 'bb')
      show([{ n: 'z' }, ...refetched(-1, '')])
      await submit()
      expect([texts(), form.state.changed]).to.eql([['z', 'a', 'bb', 'c'], ['rows.2.n']])
    })
  })
}
